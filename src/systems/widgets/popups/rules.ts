import { PopupButton, PopupKind, PopupOptions } from "../../../components/popups";
import * as is from "../../../core/rules";
import { soundRule } from "../../../core/sound";
import { phraseRule } from "../../../core/strings/phrase";
import { tintRule } from "../../../core/tint";
import { expected, Rule, under } from "../../../core/validate";
import { scaleRule, variablesRule } from "../dialogues/rules";
import { everCloses } from "../shared/action-cursors";
import { hookRule } from "../shared/action-rules";

export const MAX_BUTTONS = 200;
export const MAX_REWARDS = 100;
export const MAX_PROMPT_LENGTH = 4_000;
export const MAX_STARS = 10;
const MAX_PIXELS = 10_000;
/** Whole numbers are exact up to about nine times this. */
const MAX_AMOUNT = 1e15;

/** The built-in skin's text sizes. */
export const TEXT_SIZES = { title: 28, subtitle: 18, content: 20, button: 20 };

function builtIn(id: string): PopupButton {
	return { id, text: { group: "buttons", key: id } };
}

const CANCEL: PopupButton = { ...builtIn("cancel"), cancel: true };

const DEFAULT_BUTTONS: Readonly<Record<PopupKind, ReadonlyArray<PopupButton>>> = {
	alert: [builtIn("ok")],
	confirm: [CANCEL, builtIn("ok")],
	shop: [CANCEL, builtIn("buy")],
	prompt: [CANCEL, builtIn("submit")],
	rating: [CANCEL, builtIn("submit")],
	chest: [builtIn("claim")],
};

const OWNERS: Partial<Record<keyof PopupOptions, PopupKind>> = {
	price: "shop",
	currency: "shop",
	currencyIcon: "shop",
	maxLength: "prompt",
	placeholder: "prompt",
	text: "prompt",
	stars: "rating",
	rewards: "chest",
	chestColor: "chest",
	openSound: "chest",
};

/** A table that follows `rule`, with the path to any mistake in it, or else a value that follows `plain`. */
function tableOr(plain: Rule, rule: Rule): Rule {
	return (value) => (typeIs(value, "table") ? rule(value) : plain(value));
}

export const lengthRule = is.between(1, MAX_PIXELS);
export const offsetRule = is.between(-MAX_PIXELS, MAX_PIXELS);
export const zIndexRule = is.integer(-MAX_PIXELS, MAX_PIXELS);
export const amountRule = is.between(-MAX_AMOUNT, MAX_AMOUNT);
export const priceRule = is.between(0, MAX_AMOUNT);
export const periodRule = is.between(0.05, 60);

const BEHAVIOUR_FIELDS = { onClick: hookRule, keepOpen: is.boolean };

const buttonRule = is.shape({
	...BEHAVIOUR_FIELDS,
	text: phraseRule,
	id: is.text,
	cancel: is.boolean,
	color: tintRule,
	image: is.text,
	width: lengthRule,
	height: lengthRule,
	x: offsetRule,
	y: offsetRule,
	zIndex: zIndexRule,
	scale: scaleRule,
	pulse: tableOr(is.boolean, is.shape({ scale: scaleRule, period: periodRule })),
});

const fieldsRule = is.shape({
	kind: is.oneOf("alert", "confirm", "shop", "prompt", "rating", "chest"),
	title: phraseRule,
	subtitle: phraseRule,
	content: phraseRule,
	variables: variablesRule,
	icon: is.text,
	iconScale: scaleRule,
	width: lengthRule,
	background: tintRule,
	backgroundImage: is.text,
	sound: soundRule,
	closeButton: tableOr(is.boolean, is.shape(BEHAVIOUR_FIELDS)),
	buttons: is.listOf(tableOr(phraseRule, buttonRule), MAX_BUTTONS),
	bounce: is.boolean,
	onClose: hookRule,
	price: priceRule,
	currency: phraseRule,
	currencyIcon: is.text,
	maxLength: is.integer(1, MAX_PROMPT_LENGTH),
	placeholder: phraseRule,
	text: is.textUpTo(4 * MAX_PROMPT_LENGTH),
	stars: is.integer(1, MAX_STARS),
	rewards: is.listOf(is.shape({ name: phraseRule, amount: amountRule, icon: is.text }), MAX_REWARDS),
	chestColor: tintRule,
	openSound: soundRule,
});

export function kindOf(options: PopupOptions): PopupKind {
	return options.kind ?? (options.price !== undefined ? "shop" : options.rewards ? "chest" : "alert");
}

export const popupRule: Rule = (value) => {
	const problem = fieldsRule(value);
	if (problem) return problem;

	const options = value as PopupOptions;
	const kind = kindOf(options);
	for (const [field, owner] of pairs(OWNERS)) {
		if (options[field] !== undefined && owner !== kind)
			return under(field, { path: "", complaint: `is for the kind "${owner}", and this is "${kind}"` });
	}
	if (kind === "shop" && options.price === undefined && options.content === undefined)
		return under("price", expected(undefined, "a number"));
};

export function buttonsOf(options: PopupOptions): ReadonlyArray<PopupButton> {
	const buttons = options.buttons ?? DEFAULT_BUTTONS[kindOf(options)];
	return buttons.map((button) => (typeIs(button, "string") ? { text: button } : button));
}

/** Whether any of a popup's buttons can close it. */
export function canButtonsClose(options: PopupOptions): boolean {
	return buttonsOf(options).some(({ keepOpen, onClick }) => !keepOpen && everCloses(onClick));
}
