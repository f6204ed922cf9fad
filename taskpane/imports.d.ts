// What the bundler makes of files that are not code.
declare module "*.css";

declare module "*.svg" {
  const markup: string;
  export default markup;
}
