import { MAX_LINES, scaleRule } from "../../systems/widgets/dialogues/rules";
import { DialogueDefinition, DialogueLine, TalkOptions } from "../../systems/widgets/dialogues/types";
import * as popup from "../../systems/widgets/popups/rules";
import { PopupButton, PopupKind, PopupOptions, Reward } from "../../systems/widgets/popups/types";
import * as is from "../../core/rules";
import { escapeText } from "../../core/text/markup";
import { Rule } from "../../core/validate";
import { BUTTON_TINTS, CHEST_TINTS, CHESTS, ICON_TYPES, REWARD_TYPES, titleOf } from "./names";
import { Place } from "./json-cursor";
import * as values from "./values";

const { nameOrNumber, readBackground, readCallback, readImage, readName, readSound, readText } = values;
const { TEXT_SIZES } = popup;

/** Its popups are 350 units wide by default, and ours 420 pixels. */
const PIXELS_PER_UNIT = 1.2;
const DIAMOND_SHOP = 4;

const KINDS: Readonly<Record<string, PopupKind>> = {
	popup: "alert",
	icon: "alert",
	shop: "shop",
	comment: "prompt",
	mod: "rating",
};
const typeRule = is.oneOf("popup", "icon", "shop", "comment", "mod");

function pixels(place: Place, key: string, rule: Rule): number | undefined {
	const units = place.get<number>(key, rule);
	return units === undefined ? undefined : math.round(units * PIXELS_PER_UNIT);
}

function readPulse(place: Place | undefined): PopupButton["pulse"] {
	if (!place?.isObject()) return place?.as<boolean>(is.ofType("boolean", "an object"));
	return place.object(() => ({
		scale: place.get<number>("size", scaleRule),
		period: place.get<number>("speed", popup.periodRule),
	}));
}

function readButton(place: Place | undefined, defaults: PopupButton): PopupButton {
	if (!place?.isObject()) return { ...defaults, text: readText(place, TEXT_SIZES.button) };
	return place.object(() => {
		const background = place.at("background");
		const y = pixels(place, "y", popup.offsetRule);
		return {
			...defaults,
			text: readText(place.at("content") ?? place.at("text"), TEXT_SIZES.button),
			color: background && (BUTTON_TINTS[background.as<string>(is.text).lower()] ?? background.ignore()),
			image: readImage(place.at("texture")),
			width: pixels(place, "width", popup.lengthRule),
			height: pixels(place, "height", popup.lengthRule),
			x: pixels(place, "x", popup.offsetRule),
			// Its Y points up.
			y: y === undefined ? undefined : -y,
			zIndex: place.get<number>("z", popup.zIndexRule),
			scale: place.get<number>("scale", scaleRule),
			pulse: readPulse(place.at("pulse")),
			onClick: readCallback(place.at("onClick")),
		};
	});
}

function readButtons(place: Place, kind: PopupKind): PopupButton[] {
	const defaults = popup.buttonsOf({ kind });
	const first = readButton(place.at("button"), { ...defaults[defaults.size() - 1], id: "button" });
	const second = place.at("button2");
	const buttons =
		kind !== "alert"
			? [readButton(second, { ...defaults[0], id: "button2" }), first]
			: second
				? [first, readButton(second, { id: "button2", text: "OK" })]
				: [first];
	for (const custom of place.at("customButtons")?.items(popup.MAX_BUTTONS - 2) ?? [])
		buttons.push(readButton(custom, { text: "OK" }));
	return buttons;
}

function readCloseButton(place: Place | undefined): PopupOptions["closeButton"] {
	return typeIs(place?.value, "table") ? { onClick: readCallback(place) } : place?.as<boolean>(is.boolean);
}

function readCustomTexture(place: Place | undefined): PopupOptions {
	if (!place?.isObject()) return { icon: readImage(place) };
	return place.object(() => ({
		icon: readImage(place.at("name") ?? place.at("texture")),
		iconScale: place.get<number>("scale", scaleRule),
	}));
}

function readKindFields(place: Place, kind: PopupKind): PopupOptions {
	if (kind === "prompt") return { maxLength: place.get("charLimit", is.integer(1, popup.MAX_PROMPT_LENGTH)) };
	if (kind === "rating") return { stars: popup.MAX_STARS };
	if (kind !== "shop") return {};

	const currency = place.get("shopType", is.integer(0)) === DIAMOND_SHOP ? "diamond" : "orb";
	return {
		price: place.get<number>("price", popup.priceRule) ?? 0,
		currency: currency === "orb" ? "orbs" : "diamond shards",
		currencyIcon: place.asset(currency, false),
	};
}

export function readPopup(place: Place): PopupOptions {
	return place.object(() => {
		const kind = KINDS[place.get<string>("type", typeRule) ?? "popup"];
		return {
			kind,
			title: readText(place.at("title"), TEXT_SIZES.title),
			subtitle: readText(place.at("subtitle"), TEXT_SIZES.subtitle),
			content: readText(place.at("content"), TEXT_SIZES.content),
			width: pixels(place, "width", popup.lengthRule),
			sound: readSound(place.at("sound")),
			bounce: place.get("instant", is.boolean) !== true,
			buttons: readButtons(place, kind),
			closeButton: readCloseButton(place.at("closeButton")),
			icon: values.readIcon(place.at("icon")),
			...readCustomTexture(place.at("customTexture")),
			...readBackground(place.at("background")),
			...readKindFields(place, kind),
		};
	});
}

function readPortrait(place: Place | undefined): string | undefined {
	const icon = place?.as<string | number>(nameOrNumber);
	if (icon === undefined || icon === 0) return undefined;
	return place!.asset(typeIs(icon, "number") ? "dialogIcon_%03d.png".format(icon) : icon);
}

function readMessage(place: Place): DialogueLine {
	return place.object(() => ({
		speaker: readText(place.at("name"), TEXT_SIZES.content),
		text: readText(place.at("content"), TEXT_SIZES.content) ?? "",
		speakerColor: values.readColor(place.at("nameColor")),
		portrait: readImage(place.at("customIcon")) ?? readPortrait(place.at("icon")),
		portraitScale: place.get<number>("iconScale", scaleRule),
		textScale: place.get<number>("scale", scaleRule),
		unskippable: place.get<boolean>("unskippable", is.boolean),
		autoAdvance: place.get("autoSkip", is.boolean) === true ? 0 : undefined,
		voice: readSound(place.at("sound")),
		typingSound: readSound(place.at("textSound")),
		pauseMusic: place.get<boolean>("pauseMusic", is.boolean),
		...readBackground(place.at("setBackground")),
	}));
}

export function readDialogue(place: Place): DialogueDefinition {
	return place.object(() => {
		let backdrop = readBackground(place.at("background") ?? place.at("color"));
		const lines = (place.at("messages")?.items(MAX_LINES) ?? []).map((message) => {
			const line = readMessage(message);
			if (line.backgroundImage !== undefined)
				backdrop = { background: line.background, backgroundImage: line.backgroundImage };
			return { ...line, ...backdrop };
		});
		const position = place.get<TalkOptions["position"]>("position", is.oneOf("top", "center", "bottom"));
		return {
			start: "messages",
			nodes: { messages: { lines: lines.isEmpty() ? [""] : lines } },
			options: { position: position ?? "center" },
			onFinish: readCallback(place.at("onComplete")),
		};
	});
}

function readReward(place: Place): Reward {
	return place.object(() => {
		const id = place.get<string | number>("iconID", nameOrNumber);
		if (id !== undefined) {
			const iconType = place.at("iconType");
			const name = typeIs(id, "string") ? id : `${iconType ? readName(iconType, ICON_TYPES) : "cube"} ${id}`;
			return { name: escapeText(titleOf(name)), icon: values.iconImage(place, iconType, id) };
		}
		const rewardType = place.at("type");
		const name = rewardType ? readName(rewardType, REWARD_TYPES) : "orb";
		return {
			name: escapeText(titleOf(name)),
			icon: place.asset(name, false) ?? place.asset(name.gsub("s$", "")[0]),
			amount: place.get<number>("amount", popup.amountRule) ?? 1,
		};
	});
}

export function readChest(place: Place): PopupOptions {
	return place.object(() => {
		const chestType = place.at("type");
		return {
			kind: "chest",
			chestColor: chestType && (CHEST_TINTS[readName(chestType, CHESTS).lower()] ?? chestType.ignore()),
			sound: readSound(place.at("sound")),
			openSound: readSound(place.at("openSound")),
			rewards: (place.at("rewards")?.items(popup.MAX_REWARDS) ?? []).map(readReward),
			buttons: [{ ...popup.buttonsOf({ kind: "chest" })[0], onClick: readCallback(place.at("onClaim")) }],
		};
	});
}
