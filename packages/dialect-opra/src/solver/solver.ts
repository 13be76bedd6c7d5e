/** Gives values for the named integers that satisfy an SMT-LIB script, or nothing if none do. If it cannot tell, it throws. */
export type Solver = (script: string, names: readonly string[]) => Promise<bigint[] | undefined>;
