import { formatAmount } from "./format";
import { priceTree } from "./skin/controls";
import { Kind, KindContext } from "./body";

/** A price tag. Whether the player can pay is for the server to say. */
export function createShop({ options, wording }: KindContext): Kind {
	const [price, currency] = [formatAmount(options.price!), wording.rich(options.currency)];
	return { control: priceTree(currency === undefined ? price : `${price} ${currency}`, options.currencyIcon) };
}
