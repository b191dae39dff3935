import { NextImages } from "glissade/next";
import type { Metadata } from "next";
import localFont from "next/font/local";
import Link from "next/link";
import type { ReactNode } from "react";
import "../styles/glissade.css";
import "../styles/site.css";

const inter = localFont({
  src: "../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
  weight: "100 900",
  variable: "--font-inter",
  display: "optional",
});

export const metadata: Metadata = {
  title: { default: "Glissade", template: "%s · Glissade" },
  description: "Hero and gallery sliders for React and Next.js.",
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" className={inter.variable}>
      <body className="bg-paper text-ink antialiased">
        <header className="mx-auto flex max-w-6xl items-center justify-between px-4 py-5">
          <Link href="/" className="text-lg font-semibold tracking-tight">
            Glissade
          </Link>
          <Link href="/credits" className="text-muted text-sm">
            Credits
          </Link>
        </header>
        <main className="mx-auto max-w-6xl px-4 pb-16">
          <NextImages>{children}</NextImages>
        </main>
      </body>
    </html>
  );
}
