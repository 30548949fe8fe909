import { DialogueDefinition, DialogueLine, TalkOptions } from "../../components/dialogues";
import { PopupButton, PopupKind, PopupOptions, Reward } from "../../components/popups";
import * as is from "../../core/rules";
import { escapeText } from "../../core/text/markup";
import { Rule } from "../../core/validate";
import { MAX_LINES, scaleRule } from "../../systems/widgets/dialogues/rules";
import * as popup from "../../systems/widgets/popups/rules";
import { JsonCursor } from "./json-cursor";
import { BUTTON_TINTS, CHEST_TINTS, CHESTS, REWARD_TYPES, titleOf } from "./names";
import * as values from "./values";

const { readAsset, readBackground, readCallback, readId, readName, readSound, readText } = values;
const { TEXT_SIZES } = popup;

/** The mod's popups are 350 units wide by default, and ours 420 pixels. */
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

function pixels(cursor: JsonCursor, key: string, rule: Rule): number | undefined {
	const exact = cursor.at(key)?.scaled(rule, PIXELS_PER_UNIT);
	return exact === undefined ? undefined : math.round(exact);
}

function readPulse(cursor: JsonCursor | undefined): PopupButton["pulse"] {
	if (!cursor?.isObject()) return cursor?.as<boolean>(is.ofType("boolean", "an object"));
	return cursor.object(() => ({
		scale: cursor.get<number>("size", scaleRule),
		period: cursor.get<number>("speed", popup.periodRule),
	}));
}

function readButton(cursor: JsonCursor | undefined, defaults: PopupButton): PopupButton {
	if (!cursor?.isObject()) return { ...defaults, text: readText(cursor, TEXT_SIZES.button) ?? defaults.text };
	return cursor.object(() => {
		const background = cursor.at("background");
		const y = pixels(cursor, "y", popup.offsetRule);
		return {
			...defaults,
			text: readText(cursor.at("content") ?? cursor.at("text"), TEXT_SIZES.button) ?? defaults.text,
			color: background && (BUTTON_TINTS[background.as<string>(is.text).lower()] ?? background.ignore()),
			image: readAsset(cursor.at("texture")),
			width: pixels(cursor, "width", popup.lengthRule),
			height: pixels(cursor, "height", popup.lengthRule),
			x: pixels(cursor, "x", popup.offsetRule),
			// The mod's Y axis points up.
			y: y === undefined ? undefined : -y,
			zIndex: cursor.get<number>("z", popup.zIndexRule),
			scale: cursor.get<number>("scale", scaleRule),
			pulse: readPulse(cursor.at("pulse")),
			onClick: readCallback(cursor.at("onClick")),
		};
	});
}

function readButtons(cursor: JsonCursor, kind: PopupKind): PopupButton[] {
	const defaults = popup.buttonsOf({ kind });
	const first = readButton(cursor.at("button"), { ...defaults[defaults.size() - 1], id: "button" });
	const second = cursor.at("button2");
	const [{ text }] = popup.buttonsOf({ kind: "alert" });
	const buttons =
		kind !== "alert"
			? [readButton(second, { ...defaults[0], id: "button2" }), first]
			: second
				? [first, readButton(second, { id: "button2", text })]
				: [first];
	for (const custom of cursor.at("customButtons")?.items(popup.MAX_BUTTONS - 2) ?? [])
		buttons.push(readButton(custom, { text }));
	return buttons;
}

function readCloseButton(cursor: JsonCursor | undefined): PopupOptions["closeButton"] {
	return typeIs(cursor?.value, "table") ? { onClick: readCallback(cursor) } : cursor?.as<boolean>(is.boolean);
}

function readCustomTexture(cursor: JsonCursor | undefined): PopupOptions {
	if (!cursor?.isObject()) return { icon: readAsset(cursor) };
	return cursor.object(() => ({
		icon: readAsset(cursor.at("name") ?? cursor.at("texture")),
		iconScale: cursor.get<number>("scale", scaleRule),
	}));
}

function readKindFields(cursor: JsonCursor, kind: PopupKind): PopupOptions {
	if (kind === "prompt") return { maxLength: cursor.get("charLimit", is.integer(1, popup.MAX_PROMPT_LENGTH)) };
	if (kind === "rating") return { stars: popup.MAX_STARS };
	if (kind !== "shop") return {};

	const currency = cursor.get("shopType", is.integer(0)) === DIAMOND_SHOP ? "diamond" : "orb";
	// A shop that has its own words asks whatever they say, so it gets no price unless it names one.
	const defaultPrice = cursor.at("content") ? undefined : 0;
	return {
		price: cursor.get<number>("price", popup.priceRule) ?? defaultPrice,
		currency: currency === "orb" ? "orbs" : "diamond shards",
		currencyIcon: cursor.asset(currency, false),
	};
}

export function readPopup(cursor: JsonCursor): PopupOptions {
	return cursor.object(() => {
		const kind = KINDS[cursor.get<string>("type", typeRule) ?? "popup"];
		return {
			kind,
			title: readText(cursor.at("title"), TEXT_SIZES.title),
			subtitle: readText(cursor.at("subtitle"), TEXT_SIZES.subtitle),
			content: readText(cursor.at("content"), TEXT_SIZES.content),
			width: pixels(cursor, "width", popup.lengthRule),
			sound: readSound(cursor.at("sound")),
			bounce: cursor.get("instant", is.boolean) !== true,
			buttons: readButtons(cursor, kind),
			closeButton: readCloseButton(cursor.at("closeButton")),
			icon: values.readIcon(cursor.at("icon")),
			...readCustomTexture(cursor.at("customTexture")),
			...readBackground(cursor.at("background")),
			...readKindFields(cursor, kind),
		};
	});
}

function readPortrait(cursor: JsonCursor | undefined): string | undefined {
	const icon = cursor && readId(cursor);
	if (icon === undefined || icon === 0) return undefined;
	return cursor!.asset(typeIs(icon, "number") ? "dialogIcon_%03d.png".format(icon) : icon);
}

function readMessage(cursor: JsonCursor): DialogueLine {
	return cursor.object(() => ({
		speaker: readText(cursor.at("name"), TEXT_SIZES.content),
		text: readText(cursor.at("content"), TEXT_SIZES.content) ?? "",
		speakerColor: values.readColor(cursor.at("nameColor")),
		portrait: readAsset(cursor.at("customIcon")) ?? readPortrait(cursor.at("icon")),
		portraitScale: cursor.get<number>("iconScale", scaleRule),
		textScale: cursor.get<number>("scale", scaleRule),
		unskippable: cursor.get<boolean>("unskippable", is.boolean),
		autoAdvance: cursor.get("autoSkip", is.boolean) === true ? 0 : undefined,
		voice: readSound(cursor.at("sound")),
		typingSound: readSound(cursor.at("textSound")),
		pauseMusic: cursor.get<boolean>("pauseMusic", is.boolean),
		...readBackground(cursor.at("setBackground")),
	}));
}

export function readDialogue(cursor: JsonCursor): DialogueDefinition {
	return cursor.object(() => {
		let backdrop = readBackground(cursor.at("background") ?? cursor.at("color"));
		const lines = (cursor.at("messages")?.items(MAX_LINES) ?? []).map((message) => {
			const line = readMessage(message);
			if (line.backgroundImage !== undefined)
				backdrop = { background: line.background, backgroundImage: line.backgroundImage };
			return { ...line, ...backdrop };
		});
		const position = cursor.get<TalkOptions["position"]>("position", is.oneOf("top", "center", "bottom"));
		return {
			start: "messages",
			nodes: { messages: { lines: lines.isEmpty() ? [""] : lines } },
			options: { position: position ?? "center" },
			onFinish: readCallback(cursor.at("onComplete")),
		};
	});
}

function readReward(cursor: JsonCursor): Reward {
	return cursor.object(() => {
		const iconId = cursor.at("iconID");
		if (iconId) {
			const id = readId(iconId);
			const iconType = cursor.at("iconType");
			const name = typeIs(id, "string") ? id : `${values.readIconType(iconType)} ${id}`;
			return { name: escapeText(titleOf(name)), icon: values.iconImage(cursor, iconType, id) };
		}
		const rewardType = cursor.at("type");
		const name = rewardType ? readName(rewardType, REWARD_TYPES) : "orb";
		return {
			name: escapeText(titleOf(name)),
			icon: cursor.asset(name, false) ?? cursor.asset(name.gsub("s$", "")[0]),
			amount: cursor.get<number>("amount", popup.amountRule) ?? 1,
		};
	});
}

export function readChest(cursor: JsonCursor): PopupOptions {
	return cursor.object(() => {
		const chestType = cursor.at("type");
		return {
			kind: "chest",
			chestColor: chestType && (CHEST_TINTS[readName(chestType, CHESTS).lower()] ?? chestType.ignore()),
			sound: readSound(cursor.at("sound")),
			openSound: readSound(cursor.at("openSound")),
			rewards: (cursor.at("rewards")?.items(popup.MAX_REWARDS) ?? []).map(readReward),
			buttons: [{ ...popup.buttonsOf({ kind: "chest" })[0], onClick: readCallback(cursor.at("onClaim")) }],
		};
	});
}
