// Some simulations under way: it hands out pieces of any size, and puts their samples back in order.
import { NoAnswer } from "../../src/no-answer";
import { concluded, type Experiment, type Simulation } from "../../src/reliability/experiment";
import type { Reply, Request } from "./protocol";

export type Outcome = Simulation | NoAnswer;

/** A change of load factors, a histogram or MEMORIA asks again for what was just simulated. */
const remembered = new Map<string, Outcome>();
const MAX_REMEMBERED = 5000;

function remember(key: string, outcome: Outcome): void {
  remembered.delete(key);
  remembered.set(key, outcome);
  const [oldest = key] = remembered.keys();
  if (remembered.size > MAX_REMEMBERED) remembered.delete(oldest);
}

/** One experiment. Its samples are held only while it is under way. */
export class Job {
  outcome: Outcome | undefined;
  handedOut = 0;
  private received = 0;
  private values: Float64Array | undefined;
  private readonly tally = { impossible: 0, unstable: 0 };
  private refusal: { readonly first: number; readonly error: NoAnswer } | undefined;

  constructor(
    readonly experiment: Experiment,
    private readonly key: string,
  ) {
    this.outcome = remembered.get(key);
  }

  accept({ first, count }: Request, reply: Reply): void {
    this.values ??= new Float64Array(this.experiment.count);
    if (!("reason" in reply)) {
      this.values.set(reply.values, first);
      this.tally.impossible += reply.impossible;
      this.tally.unstable += reply.unstable;
    } else if (first < (this.refusal?.first ?? Infinity)) {
      this.refusal = { first, error: new NoAnswer(reply.reason, reply.values) };
    }
    this.received += count;
    if (this.received < this.experiment.count) return;

    this.outcome = this.refusal?.error ?? concluded(this.experiment, { values: this.values, ...this.tally });
    this.values = undefined;
    remember(this.key, this.outcome);
  }
}

export interface Piece {
  readonly job: Job;
  readonly request: Request;
}

export class Run {
  /** Of the different experiments, whether remembered or not. */
  samples = 0;
  private readonly jobs = new Map<string, Job>();
  private readonly queue: Job[] = [];
  private current = 0;
  private toDraw = 0;
  private drawn = 0;

  /** Equal experiments share one job. */
  add(experiment: Experiment): Job {
    const key = JSON.stringify(experiment, (_, value: unknown) => (value === Infinity ? "∞" : value));
    const known = this.jobs.get(key);
    if (known) return known;
    const job = new Job(experiment, key);
    this.jobs.set(key, job);
    this.samples += experiment.count;
    if (!job.outcome) {
      this.queue.push(job);
      this.toDraw += experiment.count;
    }
    return job;
  }

  /** From 0 to 1. */
  get done(): number {
    return this.toDraw === 0 ? 1 : this.drawn / this.toDraw;
  }

  /** Undefined once everything has been handed out. */
  take(size: number): Piece | undefined {
    const job = this.queue[this.current];
    if (!job) return undefined;
    const { experiment, handedOut: first } = job;
    const count = Math.min(size, experiment.count - first);
    job.handedOut += count;
    if (job.handedOut === experiment.count) this.current++;
    return { job, request: { experiment, first, count } };
  }

  accept({ job, request }: Piece, reply: Reply): void {
    job.accept(request, reply);
    this.drawn += request.count;
  }
}

/** The result of a job whose run has ended. Throws the reason for one that has none. */
export function simulationOf({ outcome }: Job): Simulation {
  if (!outcome) throw new Error("A simulation was read before it ran.");
  if (outcome instanceof NoAnswer) throw outcome;
  return outcome;
}

export function* simulate(experiment: Experiment): Generator<Run, Simulation, void> {
  const run = new Run();
  const job = run.add(experiment);
  yield run;
  return simulationOf(job);
}
