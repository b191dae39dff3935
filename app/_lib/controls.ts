export type ControlValue = string | number | boolean;
export type ControlValues = Record<string, ControlValue>;

interface BaseControl {
  /** A prop's name, or a path into one, such as `physics.friction`. */
  prop: string;
  /** What the demo has when the prop is not given. */
  value: ControlValue;
}

export interface RangeControl extends BaseControl {
  min: number;
  max: number;
  step: number;
}

export interface ChoiceControl extends BaseControl {
  options: ControlValue[];
}

export type Control = RangeControl | ChoiceControl;
type Props = Record<string, ControlValue | ControlValues>;

export function range(prop: string, value: number, min: number, max: number, step = 1): Control {
  return { prop, value, min, max, step };
}

/** The first option is the demo's own. */
export function choice(prop: string, ...options: ControlValue[]): Control {
  return { prop, value: options[0], options };
}

export function propsOf(controls: Control[], values: ControlValues): Props {
  const props: Props = {};
  for (const { prop, value } of controls) {
    const [name, key] = prop.split(".");
    const chosen = values[prop] ?? value;
    props[name] = key ? { ...(props[name] as ControlValues), [key]: chosen } : chosen;
  }
  return props;
}

/** Each prop as it is written in JSX. */
export function writeProps(props: Props): string[] {
  return Object.entries(props).map(([name, value]) => {
    if (value === true) return name;
    if (typeof value === "string") return `${name}="${value}"`;
    if (typeof value !== "object") return `${name}={${value}}`;
    const members = Object.entries(value).map(([key, each]) => `${key}: ${JSON.stringify(each)}`);
    return `${name}={{ ${members.join(", ")} }}`;
  });
}
