// The kinds of type that the generator must cope with, whether or not the API uses them. use-shapes.luau uses each.

export type Path = `${"Size" | "Position"}.${"X" | "Y"}`;
export type Hex = `#${string}`;
export type Named = { name: string } & { "two words"?: number; end?: boolean };
export type Json = string | number | Json[] | { [key: string]: Json };
export type Unwrapped<T> = T extends ReadonlyArray<infer Item> ? Item : T;
export type Flags = { [K in "bold" | "italic"]?: boolean };
export type Pairs = ReadonlyMap<string, ReadonlySet<number>>;

export interface Growing<T> {
	readonly value: T;
	readonly wrapped: Growing<T[]>;
	readonly paired: Growing<[T, T]>;
}

export interface Signal<Args extends unknown[]> {
	connect(handler: (...args: Args) => void): void;
}

export enum Side {
	Left = "left",
	Right = "right",
}

export class Counter {
	constructor(start?: number);
	static zero(): Counter;
	private secret: number;
	/** @internal */
	hidden: number;
	readonly changed: Signal<[value: number, label?: string]>;
	readonly format: (value: number) => string;
	add(...amounts: number[]): this;
	split(): LuaTuple<[number, string]>;
	detached(this: void, value: number): void;
}

export function measure(text: string): number;
export function measure(size: UDim2, axis: "X" | "Y"): UDim;
export function first<T extends Instance>(instances: T[]): T;
export function unwrap<T>(value: T): Unwrapped<T>;
export const growing: Growing<number>;
export const callable: ((value: number) => string) & { readonly label: string };
export const brand: number & { readonly _brand: true };
