/** `plumbline/conformance`: the harness, for an implementation's own test suite. */
export { adapterBackend, moduleBackend } from './backends/adapter.ts';
export type { Attempt, Backend, Observation } from './backends/backend.ts';
export { builtinBackends } from './backends/builtin.ts';
export { execBackend } from './backends/exec.ts';
export { type Capability, type Case, capabilities, type Expectation, needsOf } from './case.ts';
export { SetupError } from './errors.ts';
export { checkCase, compareOutcome, type Difference, type Judgement, type Verdict } from './judge.ts';
export { loadCases, loadCorpus } from './load.ts';
export { type Problem, type Report, type Tally, tally } from './report.ts';
export { reporters } from './reporters/index.ts';
export { type Result, type RunnerOptions, runCases } from './runner.ts';
export { divergentCases, loadRules, type Rule } from './spec.ts';
