declare module "saxen" {
  type Decode = (text: string) => string;

  export class Parser {
    on(event: "openTag", listener: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: "closeTag" | "cdata", listener: (value: string) => void): this;
    on(event: "text", listener: (value: string, decode: Decode) => void): this;
    write(xml: string): this;
    end(): unknown;
  }

  export const decode: Decode;
}
