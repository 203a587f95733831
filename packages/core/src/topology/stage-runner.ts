// Works out which stages a request needs, and runs their computers.
import { TangereError } from '../errors.js';
import type { Params } from '../plugins/parameters.js';
import { Tokens } from '../plugins/tokens.js';
import { STAGES, type StageResult, type TopologyComputer } from './stages.js';
import type { Topology } from './topology.js';

/** The stages to run for `wanted`, given those `computed`: with their prerequisites, or else an error that names one. */
export function stagesToRun(wanted: number, computed: number, autoHeal: boolean): number {
  let missing = wanted & ~computed;
  for (let at = STAGES.length - 1; at >= 0; at--) {
    const { stage, name, needs } = STAGES[at];
    const lacking = missing & stage ? needs & ~computed & ~missing : 0;
    if (lacking !== 0 && !autoHeal) {
      const names = STAGES.filter((other) => other.stage & lacking).map((other) => other.name);
      throw new TangereError('usage', `${name} needs ${names.join(' and ')}, and autoHeal is off; include that too`);
    }
    missing |= lacking;
  }
  return missing;
}

type Stage = (typeof STAGES)[number];

/** Returns false if the computer declines. */
function runComputer(computer: TopologyComputer, stage: number, { topology, cutoff, store }: StageRun): boolean {
  const { system } = topology;
  const params = (system.registry.params()[computer.name] ?? {}) as Params;
  const parts = computer.compute(stage, { topology, system, cutoff, params });
  if (parts) store(parts);
  return parts !== undefined;
}

export interface StageRun {
  readonly topology: Topology;
  readonly cutoff: number;
  /** Receives each computer's parts at once, so that a refiner sees what came before it. */
  store(parts: StageResult): void;
}

function runLastWilling(role: string, stage: number, run: StageRun): boolean {
  const computers = run.topology.system.registry.all(Tokens.TopologyComputer);
  for (let at = computers.length - 1; at >= 0; at--) {
    const computer = computers[at];
    if (computer.stages & stage && (computer.role ?? 'generic') === role && runComputer(computer, stage, run))
      return true;
  }
  return false;
}

export function runStage({ stage, name, computer: usual }: Stage, run: StageRun, asModel: boolean): void {
  const { registry, source } = run.topology.system;
  if (!(asModel && runLastWilling('model', stage, run)) && !runLastWilling('generic', stage, run)) {
    registry.get(Tokens.TopologyComputer, usual);
    throw new TangereError('plugin', `every computer for ${name} declined`, { source });
  }
  for (const computer of registry.all(Tokens.TopologyComputer)) {
    if (computer.stages & stage && computer.role === 'refiner') runComputer(computer, stage, run);
  }
}
