import Image from "next/image";
import type { ReactNode } from "react";
import { media } from "@/app/_lib/media";

interface CardProps {
  photo: string;
  title: string;
  text: string;
  children: ReactNode;
}

export function Card({ photo, title, text, children }: CardProps): ReactNode {
  const { src, alt } = media(photo);
  return (
    <div className="bg-surface flex h-full flex-col overflow-clip rounded-2xl">
      <div className="relative aspect-3/2">
        <Image fill src={src} alt={alt} sizes="400px" loading="eager" className="object-cover" />
      </div>
      <div className="flex grow flex-col p-5">
        <h2 className="text-lg font-medium">{title}</h2>
        <p className="text-muted mt-1 mb-5 grow">{text}</p>
        {children}
      </div>
    </div>
  );
}
