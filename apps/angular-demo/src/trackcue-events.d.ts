// Written by `trackcue types` from the Lexicon. Change the Lexicon, not this file.

/** The product's id. */
// prettier-ignore
type Ref1_sku = string;

// prettier-ignore
type Ref2_plan = "free" | "club";

// prettier-ignore
declare global {
  interface TrackcueEvents {
    /** A visitor puts a product in the cart. */
    "add-to-cart:clicked": {
      /** Which of the two shops sent it. */
      framework?: "react" | "angular" | undefined;
      /** The list that holds the product. */
      list?: "picks" | "all" | "related" | undefined;
      sku: Ref1_sku;
      /** In US dollars. */
      price: number;
    };
    /** A visitor opens a product from a list. */
    "product:clicked": {
      /** Which of the two shops sent it. */
      framework?: "react" | "angular" | undefined;
      /** The list that holds the product. */
      list?: "picks" | "all" | "related" | undefined;
      sku: Ref1_sku;
    };
    /** Half of a product's card is on screen. Once for each product and page. */
    "product:viewed": {
      /** Which of the two shops sent it. */
      framework?: "react" | "angular" | undefined;
      /** The list that holds the product. */
      list?: "picks" | "all" | "related" | undefined;
      sku: Ref1_sku;
    };
    /** A visitor reads the shipping terms. */
    "shipping:hovered": {
      /** Which of the two shops sent it. */
      framework?: "react" | "angular" | undefined;
      /** The list that holds the product. */
      list?: "picks" | "all" | "related" | undefined;
    };
    /** A visitor signs in. */
    "signin:clicked": {
      /** Which of the two shops sent it. */
      framework?: "react" | "angular" | undefined;
      /** The list that holds the product. */
      list?: "picks" | "all" | "related" | undefined;
    };
    /** A member signs out. */
    "signout:clicked": {
      /** Which of the two shops sent it. */
      framework?: "react" | "angular" | undefined;
      /** The list that holds the product. */
      list?: "picks" | "all" | "related" | undefined;
    };
    /** A step of the sign-up form is shown. */
    "signup-step:viewed": {
      /** Which of the two shops sent it. */
      framework?: "react" | "angular" | undefined;
      /** The list that holds the product. */
      list?: "picks" | "all" | "related" | undefined;
      step: "email" | "plan";
    };
    /** A visitor starts signing up. */
    "signup:clicked": {
      /** Which of the two shops sent it. */
      framework?: "react" | "angular" | undefined;
      /** The list that holds the product. */
      list?: "picks" | "all" | "related" | undefined;
      source: "hero" | "nav";
    };
    /** A visitor has picked a plan and has an account. */
    "signup:completed": {
      /** Which of the two shops sent it. */
      framework?: "react" | "angular" | undefined;
      /** The list that holds the product. */
      list?: "picks" | "all" | "related" | undefined;
      plan: Ref2_plan;
    };
    /** A visitor opens or closes the menu of orders. */
    "sort-menu:clicked": {
      /** Which of the two shops sent it. */
      framework?: "react" | "angular" | undefined;
      /** The list that holds the product. */
      list?: "picks" | "all" | "related" | undefined;
    };
    /** A visitor chooses the order of the products. */
    "sort:clicked": {
      /** Which of the two shops sent it. */
      framework?: "react" | "angular" | undefined;
      /** The list that holds the product. */
      list?: "picks" | "all" | "related" | undefined;
      order: "featured" | "price" | "name";
    };
  }
}

export {};
