import { lazy } from "../lazy";

/** They are loaded on first use, so a game whose text is ASCII never loads them. */
const TABLES = {
	"line-break": lazy(() => import("./tables/line-break")),
	locales: lazy(() => import("./tables/locales")),
	punctuation: lazy(() => import("./tables/punctuation")),
	"upper-case": lazy(() => import("./tables/upper-case")),
};

type TableName = keyof typeof TABLES;

export function loadTable(name: TableName): string {
	return TABLES[name]().DATA;
}

/** Returns a function that finds a code point's value in a table of runs. */
export function lookUpIn(name: TableName): (code: number) => string {
	const starts: number[] = [];
	const values: string[] = [];
	return (code) => {
		if (starts.isEmpty()) {
			for (const [start, value] of loadTable(name).gmatch("(%x+) (%w+)")) {
				starts.push(tonumber(start, 16)!);
				values.push(value as string);
			}
		}
		let [low, high] = [0, starts.size() - 1];
		while (low < high) {
			const middle = math.ceil((low + high) / 2);
			if (starts[middle] <= code) low = middle;
			else high = middle - 1;
		}
		return values[low];
	};
}
