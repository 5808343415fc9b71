// Written by `trackcue types` from the Lexicon. Change the Lexicon, not this file.

// prettier-ignore
declare global {
  interface TrackcueEvents {
    "link_clicked": {
      href: string;
      section: string;
    };
  }
}

export {};
