/**
 * The instruction set. Each call has its own window of registers: `this`, the parameters, the other locals, then
 * temporaries. The numbers are part of the binary format, so a change here needs a new version in binary.ts.
 */
export enum Op {
  Move,
  Constant,
  Unset,
  GetGlobal,
  SetGlobal,
  GetVariable,
  SetVariable,
  SetTopVariable,
  Callee,
  VariableCallee,
  Add,
  AddConstant,
  Subtract,
  SubtractConstant,
  Multiply,
  MultiplyConstant,
  Divide,
  DivideConstant,
  Remainder,
  RemainderConstant,
  Power,
  Range,
  In,
  Is,
  Negate,
  Interpolate,
  Jump,
  IfTrue,
  IfEqual,
  IfEqualConstant,
  IfLess,
  IfLessConstant,
  IfGreater,
  IfGreaterConstant,
  IfAtMost,
  IfAtMostConstant,
  IfAtLeast,
  IfAtLeastConstant,
  Step,
  StartCount,
  Count,
  StartWalk,
  Walk,
  Array,
  Append,
  Object,
  GetField,
  SetField,
  GetIndex,
  SetIndex,
  GetParent,
  Mark,
  Call,
  CallField,
  CallIndex,
  CallParent,
  New,
  ConstructParent,
  CallInit,
  Return,
  Method,
  Class,
  Import,
  Loaded,
  Wait,
}

/**
 * The operands of each instruction, a letter each. The compiler, the validator, the binary format, the disassembler
 * and snapshots all go by this table.
 *
 *   w  a register that is written     k  a constant                 j  the index of an instruction
 *   r  a register that is read        s  a constant that is a key   f  a routine
 *   l  three registers of a loop      m  a constant that is a name  c  a class
 *   a  a register and `n` after it    g  a global                 n  a count
 *   e  `n` registers
 */
export const signatures: Readonly<Record<Op, string>> = {
  [Op.Move]: 'wr',
  [Op.Constant]: 'wk',
  // Makes a local not exist yet.
  [Op.Unset]: 'w',
  [Op.GetGlobal]: 'wg',
  [Op.SetGlobal]: 'rg',
  // These three go to the local if it exists, and otherwise follow the rules of scope.
  [Op.GetVariable]: 'wgr',
  [Op.SetVariable]: 'rgr',
  [Op.SetTopVariable]: 'rgr',
  // What `name(…)` calls, without and with a local of that name.
  [Op.Callee]: 'wg',
  [Op.VariableCallee]: 'wgr',
  [Op.Add]: 'wrr',
  [Op.AddConstant]: 'wrk',
  [Op.Subtract]: 'wrr',
  [Op.SubtractConstant]: 'wrk',
  [Op.Multiply]: 'wrr',
  [Op.MultiplyConstant]: 'wrk',
  [Op.Divide]: 'wrr',
  [Op.DivideConstant]: 'wrk',
  [Op.Remainder]: 'wrr',
  [Op.RemainderConstant]: 'wrk',
  [Op.Power]: 'wrr',
  [Op.Range]: 'wrr',
  [Op.In]: 'wrr',
  [Op.Is]: 'wrr',
  [Op.Negate]: 'wr',
  // The text of the first operand, then that of the second.
  [Op.Interpolate]: 'wrr',
  [Op.Jump]: 'j',
  // A test goes to its first target if it holds, and otherwise to its second.
  [Op.IfTrue]: 'rjj',
  [Op.IfEqual]: 'rrjj',
  [Op.IfEqualConstant]: 'rkjj',
  [Op.IfLess]: 'rrjj',
  [Op.IfLessConstant]: 'rkjj',
  [Op.IfGreater]: 'rrjj',
  [Op.IfGreaterConstant]: 'rkjj',
  [Op.IfAtMost]: 'rrjj',
  [Op.IfAtMostConstant]: 'rkjj',
  [Op.IfAtLeast]: 'rrjj',
  [Op.IfAtLeastConstant]: 'rkjj',
  [Op.Step]: '',
  // A loop's registers hold its position, then the two bounds or the items. Count and Walk test for a next item.
  [Op.StartCount]: 'l',
  [Op.Count]: 'wljj',
  [Op.StartWalk]: 'l',
  [Op.Walk]: 'wljj',
  [Op.Array]: 'wen',
  [Op.Append]: 'rr',
  [Op.Object]: 'w',
  [Op.GetField]: 'wrs',
  // The object, the value, the key.
  [Op.SetField]: 'rrs',
  [Op.GetIndex]: 'wrr',
  [Op.SetIndex]: 'rrr',
  [Op.GetParent]: 'wrm',
  // Does nothing. Its place is where the call after it reports a missing member.
  [Op.Mark]: '',
  // In a call, `a` holds the function, the class or the receiver, and is where the callee's window starts.
  [Op.Call]: 'wan',
  [Op.CallField]: 'wans',
  [Op.CallIndex]: 'wanr',
  [Op.CallParent]: 'wanm',
  [Op.New]: 'wan',
  [Op.ConstructParent]: 'wan',
  [Op.CallInit]: 'wan',
  [Op.Return]: 'r',
  [Op.Method]: 'wf',
  // The register holds the parent.
  [Op.Class]: 'wrc',
  [Op.Import]: 'wanm',
  // Ends a file's top-level code, and gives its module.
  [Op.Loaded]: 'w',
  [Op.Wait]: 'r',
};

/** The register that holds `this`. */
export const THIS = 0;
export const LOOP_REGISTERS = 3;

export function isOp(number: number): number is Op {
  return number in signatures;
}

export function startsFrame(op: Op): boolean {
  return signatures[op].startsWith('wan');
}

/** Whether the next instruction in order can follow this one. */
export function fallsThrough(op: Op): boolean {
  return op !== Op.Return && !signatures[op].includes('j');
}
