// The built-in bodies of System.Multiprocessors and its dispatching domains (RM D.16, D.16.1).
import { type Kernel, services, type Steps, type Task } from "../../kernel";
import { type Bodies, generator, plain } from "../builtin";
import { dispatchingDomainError } from "../predefined-exceptions";

type Id = Task | null;

interface CpuList {
  readonly data: ArrayLike<number>;
  readonly offset: number;
}

function createDomain(k: Kernel, { data, offset }: CpuList, count: number): number {
  const cpus = Array.from({ length: count }, (_, index) => data[offset + index]);
  const domain = services.createDomain(k, cpus);
  return typeof domain === "string" ? dispatchingDomainError(k, domain) : domain;
}

function* assign(k: Kernel, domain: number | null, cpu: number, id: Id): Steps {
  const refusal = yield* services.assign(k, domain, cpu, id);
  if (refusal !== null) dispatchingDomainError(k, refusal);
}

export const processors: Bodies = {
  number_of_cpus: plain((k) => k.policies.processors),
  create_domain: plain(createDomain),
  domain_has: plain((k, domain: number, cpu: number) => services.processorsOf(k, domain).includes(cpu)),
  first_cpu: plain((k, domain: number) => services.processorsOf(k, domain).at(0) ?? 1),
  last_cpu: plain((k, domain: number) => services.processorsOf(k, domain).at(-1) ?? 0),
  get_domain: plain((k, id: Id) => services.assignmentOf(k, id).domain),
  get_cpu: plain((k, id: Id) => services.assignmentOf(k, id).cpu),
  assign_task: generator(assign),
  set_cpu: generator((k, cpu: number, id: Id) => assign(k, null, cpu, id)),
};
