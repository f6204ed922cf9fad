import type { Vocabulary } from "../../src/vocabulary";
import type { Text } from "../language";

/** The words for one vocabulary of the core. No two vocabularies share a name. */
export interface Wording<V extends Vocabulary> {
  /** `{key}` stands for a value of the `NoAnswer`. Excel shows 255 characters of a message. */
  readonly reasons: Readonly<Record<V["reason"], Text>>;
  readonly steps: Readonly<Record<V["step"], Text>>;
  /** Spanish in every language. Workbooks compare against these: they never change. */
  readonly outcomes: Readonly<Record<V["outcome"], string>>;
}
