import type { Order } from "./model";
import type { Convergence } from "./solver/equilibrium";
import { Structure, type State } from "./solver/structure";

export interface Solution {
  readonly structure: Structure;
  readonly state: State;
  readonly order: Order;
  readonly convergence: Convergence;
}
