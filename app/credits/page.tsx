import type { Metadata } from "next";
import Image from "next/image";
import type { ReactNode } from "react";
import credits from "../../public/media/credits.json";
import { PageHeading } from "../_components/page-heading";
import { Shell } from "../_components/shell";
import { asset } from "../_lib/media";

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
    <Shell className="column">
      <PageHeading eyebrow="Licences" title="Credits">
        The code is under the MIT licence. Each photograph and clip keeps its own, also where it
        shows in a screenshot. Their descriptions are model-written. The typefaces are Instrument
        Sans, Instrument Serif and Geist Mono, under the SIL Open Font Licence.
      </PageHeading>
      <ul className="grid gap-x-10 md:grid-cols-2">
        {credits.map(({ file, alt, author, licence, source, changes }) => (
          <li key={file} className="border-line flex items-start gap-4 border-t py-5">
            <div className="bg-surface eyebrow relative grid size-18 shrink-0 place-items-center overflow-clip rounded-lg">
              {file.startsWith("video/") ? (
                "Clip"
              ) : (
                <Image
                  src={asset(`media/${file}`)}
                  alt=""
                  fill
                  sizes="128px"
                  className="object-cover"
                />
              )}
            </div>
            <div className="min-w-0 text-sm/6">
              <p className="font-semibold">{alt}</p>
              <p>
                {author},{" "}
                <a className="link" href={LICENCES[licence].url} rel="license">
                  {LICENCES[licence].name}
                </a>
              </p>
              <p className="text-muted wrap-anywhere">
                From {source.file} in the Debian package {source.package}. Changes: {changes}.
              </p>
            </div>
          </li>
        ))}
      </ul>
    </Shell>
  );
}
