import * as is from "./rules";

/** An asset, as a number or as "rbxassetid://1". */
export type AssetId = string | number;

export const assetRule = is.anyOf("an asset's id", is.textUpTo(256), is.integer(0, 2 ** 53));

export function assetUri(id: AssetId): string {
	return tonumber(id) === undefined ? (id as string) : `rbxassetid://${id}`;
}
