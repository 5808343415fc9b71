// What the docs' examples use of frameworks that are too large to install for that alone.

declare module 'next/navigation' {
  export function usePathname(): string;
  export function useSearchParams(): URLSearchParams;
}

interface ImportMeta {
  readonly env: { DEV: boolean; PROD: boolean; MODE: string } & Record<`VITE_${string}`, string>;
}
