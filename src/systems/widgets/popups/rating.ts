import { Tree } from "../../../core/tree";
import { PropertyStore } from "../../properties/property-store";
import { BodyContext, BodyHost, partOf, PopupBody } from "./body";
import { STAR, starsTree } from "./skin/controls";

const DEFAULT_STARS = 5;

/** A row of stars. It cannot be confirmed until one is chosen. */
export class Rating implements PopupBody {
	readonly control: Tree;
	private readonly count: number;
	private readonly properties: PropertyStore;
	private rating = 0;

	constructor({ runtime, options, textColors }: BodyContext) {
		this.properties = runtime.use(PropertyStore);
		this.count = options.stars ?? DEFAULT_STARS;
		this.control = starsTree(this.count, textColors);
	}

	start(host: BodyHost): GuiObject {
		const stars: TextButton[] = [];
		for (const rating of $range(1, this.count)) {
			stars.push(partOf(host.card, `Star${rating}`));
			host.onActivate(stars[rating - 1], () => {
				this.rating = rating;
				stars.forEach((star, index) =>
					this.properties.set(star, "Text", index < rating ? STAR.lit : STAR.unlit),
				);
				host.setReady(true);
			});
		}
		host.setReady(false);
		return stars[0];
	}

	answer(): { rating: number } {
		return { rating: this.rating };
	}
}
