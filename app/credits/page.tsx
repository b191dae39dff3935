import type { Metadata } from "next";
import type { ReactNode } from "react";
import credits from "../../public/media/credits.json";

export const metadata: Metadata = { title: "Credits" };

const COMMONS = "https://creativecommons.org";
const LICENCES: Record<string, { name: string; url: string }> = {
  "CC0-1.0": { name: "CC0 1.0", url: `${COMMONS}/publicdomain/zero/1.0/` },
  "CC-BY-3.0": { name: "CC BY 3.0", url: `${COMMONS}/licenses/by/3.0/` },
  "CC-BY-4.0": { name: "CC BY 4.0", url: `${COMMONS}/licenses/by/4.0/` },
  "CC-BY-SA-3.0": { name: "CC BY-SA 3.0", url: `${COMMONS}/licenses/by-sa/3.0/` },
  "LicenseRef-Public-Domain": { name: "Public domain", url: `${COMMONS}/publicdomain/mark/1.0/` },
};

export default function Credits(): ReactNode {
  return (
    <>
      <h1 className="text-3xl font-semibold tracking-tight">Credits</h1>
      <p className="text-muted mt-2 max-w-prose">
        The code is under the MIT licence. Each photograph and clip keeps its own. Their
        descriptions are model-written.
      </p>
      <ul className="mt-8 grid gap-6 sm:grid-cols-2">
        {credits.map(({ file, alt, author, licence, source, changes }) => (
          <li key={file}>
            <p className="font-medium">{alt}</p>
            <p>
              {author},{" "}
              <a className="underline" href={LICENCES[licence].url} rel="license">
                {LICENCES[licence].name}
              </a>
            </p>
            <p className="text-muted text-sm break-words">
              From {source.file} in the Debian package {source.package}. Changes: {changes}.
            </p>
          </li>
        ))}
      </ul>
    </>
  );
}
