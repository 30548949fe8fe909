import { BodyContext, PopupBody } from "./body";
import { formatAmount } from "./format";
import { priceTree } from "./skin/controls";

/** A price tag. Whether the player can pay is for the server to say. */
export function createShop({ options, resolver }: BodyContext): PopupBody {
	if (options.price === undefined) return {};
	const [price, currency] = [formatAmount(options.price), resolver.rich(options.currency)];
	return { control: priceTree(currency === undefined ? price : `${price} ${currency}`, options.currencyIcon) };
}
