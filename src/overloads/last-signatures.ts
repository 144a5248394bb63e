/**
 * The compiler matches a pattern's signatures against a type's last overloads, one to one. If the type
 * has fewer, its first overload fills the places before it. A generic overload is read with each type
 * parameter at its constraint, and `| infer _` lets the match succeed even so.
 */

type List = readonly unknown[];

/** The last 32 call signatures of `Fn`, each as `[parameters, result]`. */
// biome-ignore format: eight results fit on a line.
export type LastCalls<Fn> = Fn extends
  | {
      (...args: infer P1 extends List): infer R1;
      (...args: infer P2 extends List): infer R2;
      (...args: infer P3 extends List): infer R3;
      (...args: infer P4 extends List): infer R4;
      (...args: infer P5 extends List): infer R5;
      (...args: infer P6 extends List): infer R6;
      (...args: infer P7 extends List): infer R7;
      (...args: infer P8 extends List): infer R8;
      (...args: infer P9 extends List): infer R9;
      (...args: infer P10 extends List): infer R10;
      (...args: infer P11 extends List): infer R11;
      (...args: infer P12 extends List): infer R12;
      (...args: infer P13 extends List): infer R13;
      (...args: infer P14 extends List): infer R14;
      (...args: infer P15 extends List): infer R15;
      (...args: infer P16 extends List): infer R16;
      (...args: infer P17 extends List): infer R17;
      (...args: infer P18 extends List): infer R18;
      (...args: infer P19 extends List): infer R19;
      (...args: infer P20 extends List): infer R20;
      (...args: infer P21 extends List): infer R21;
      (...args: infer P22 extends List): infer R22;
      (...args: infer P23 extends List): infer R23;
      (...args: infer P24 extends List): infer R24;
      (...args: infer P25 extends List): infer R25;
      (...args: infer P26 extends List): infer R26;
      (...args: infer P27 extends List): infer R27;
      (...args: infer P28 extends List): infer R28;
      (...args: infer P29 extends List): infer R29;
      (...args: infer P30 extends List): infer R30;
      (...args: infer P31 extends List): infer R31;
      (...args: infer P32 extends List): infer R32;
    }
  | infer _
  ? [
      [P1, R1], [P2, R2], [P3, R3], [P4, R4], [P5, R5], [P6, R6], [P7, R7], [P8, R8],
      [P9, R9], [P10, R10], [P11, R11], [P12, R12], [P13, R13], [P14, R14], [P15, R15], [P16, R16],
      [P17, R17], [P18, R18], [P19, R19], [P20, R20], [P21, R21], [P22, R22], [P23, R23], [P24, R24],
      [P25, R25], [P26, R26], [P27, R27], [P28, R28], [P29, R29], [P30, R30], [P31, R31], [P32, R32],
    ]
  : never;

/** The last 8 construct signatures of `Class`, each as `[parameters, result]`. */
export type LastConstructors<Class> = Class extends
  | {
      new (...args: infer P1 extends List): infer R1;
      new (...args: infer P2 extends List): infer R2;
      new (...args: infer P3 extends List): infer R3;
      new (...args: infer P4 extends List): infer R4;
      new (...args: infer P5 extends List): infer R5;
      new (...args: infer P6 extends List): infer R6;
      new (...args: infer P7 extends List): infer R7;
      new (...args: infer P8 extends List): infer R8;
    }
  | infer _
  ? [[P1, R1], [P2, R2], [P3, R3], [P4, R4], [P5, R5], [P6, R6], [P7, R7], [P8, R8]]
  : never;
