// Meant to take its three arguments in any order. One of the six has been forgotten.

export function pad(text: string, width: number, atEnd: boolean): string;
export function pad(text: string, atEnd: boolean, width: number): string;
export function pad(width: number, text: string, atEnd: boolean): string;
export function pad(atEnd: boolean, text: string, width: number): string;
export function pad(atEnd: boolean, width: number, text: string): string;
