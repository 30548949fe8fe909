import Plasma from "@rbxts/plasma";
import { audit } from "../src/api/audit/audit";
import { parseStyleSheet } from "../src/api/styles/sheets";
import { StyleHandle } from "../src/api/styles/style-handle";
import { Finding } from "../src/audit/finding";
import { Connection } from "../src/core/event";
import { trimmed } from "../src/core/strings/trim";
import { Sheet } from "../src/core/style/rule";
import { describe, messageOf, refuse } from "../src/core/validate";
import { readLuauData } from "../src/debug/editor/luau/read-data";
import { EditRoot } from "../src/debug/selection";
import { button } from "../src/debug/widgets/controls";
import { Refusal, textArea } from "../src/debug/widgets/fields";
import { findingList } from "../src/debug/widgets/findings";
import { column, label, PALETTE, paragraph, row, ROW_HEIGHT, SPACING } from "../src/debug/widgets/gui";
import { useRecent } from "../src/debug/widgets/hooks";
import { readModule } from "./clips/clip-modules";
import { PageContext, PluginPage } from "./page";
import { NOT_ARCHIVABLE } from "./preview-copy";
import { dropDeletedRoot, isInPlace } from "./studio/explorer";
import { decodeSetting, encodeSetting } from "./studio/setting-text";

const SHEET_SETTING = "StyleSheet";
const AUDIT_SECONDS = 0.5;
const REMEMBER_SECONDS = 2;

/** The text of a sheet in the place. A module must return it as a string. */
function sheetIn(holder: StringValue | ModuleScript, text: string): string {
	const sheet = holder.IsA("StringValue") ? text : readLuauData(holder.Name, text);
	return typeIs(sheet, "string")
		? sheet
		: refuse(`${holder.Name} returns ${describe(sheet)}; expected a sheet's text.`);
}

/** Previews a style sheet on the selection as its text changes, and lists what the audit finds there. */
export class StylePage implements PluginPage {
	readonly name = "Styles and audit";
	private readonly root = new EditRoot();
	private readonly refusal = new Refusal();
	private readonly reports: Connection;
	/** The text in the page's own box. */
	private typed: string;
	private remembered: { readonly text: string; readonly at: number };
	/** The Instance that holds the sheet, in place of the box. */
	private linked?: StringValue | ModuleScript;
	/** The text that was last read, whether or not it was a good sheet. */
	private seen?: string;
	/** The last good sheet, which stays in force while the text has a mistake. */
	private sheet?: Sheet;
	private applied?: { readonly sheet: Sheet; readonly target: Instance; handle?: StyleHandle };

	constructor(private readonly context: PageContext) {
		this.typed = decodeSetting(context.plugin.GetSetting(SHEET_SETTING));
		this.remembered = { text: this.typed, at: -math.huge };
		this.reports = context.ui.reported.Connect((message) => this.applied && this.refusal.show(message));
	}

	update(): void {
		const { root, context } = this;
		dropDeletedRoot(root);
		root.follow(isInPlace(context.explorer.selected) ? context.explorer.selected : undefined);
		this.readSheet();
		if (os.clock() - this.remembered.at >= REMEMBER_SECONDS) this.remember();

		const { sheet } = this;
		const target = context.copy.show(sheet && root.instance);
		if (this.applied?.sheet === sheet && this.applied?.target === target) return;
		this.removeSheet();
		if (!sheet || !target) return;
		const applied: NonNullable<StylePage["applied"]> = { sheet, target };
		this.applied = applied;
		const [isApplied, problem] = pcall(() => (applied.handle = context.ui.styles.apply(target, sheet)));
		if (!isApplied) this.refusal.show(messageOf(problem));
	}

	draw(width: number, height: number): void {
		const half = (width - SPACING).idiv(2);
		row(() => {
			column("Sheet", () => this.sheetColumn(height), new UDim(0, half));
			column("Audit", () => this.auditColumn(half, height), new UDim(0, half));
		});
	}

	leave(): void {
		this.removeSheet();
		this.remember();
	}

	destroy(): void {
		this.reports.Disconnect();
		this.remember();
	}

	private readSheet(): void {
		if (!isInPlace(this.linked)) this.link(undefined);
		const { linked } = this;
		const text = !linked ? this.typed : linked.IsA("StringValue") ? linked.Value : readModule(linked);
		if (text === this.seen) return;
		this.seen = text;
		this.context.copy.enabled = true;
		this.refusal.attempt(() => {
			const source = linked ? sheetIn(linked, text) : text;
			this.sheet = trimmed(source) === "" ? undefined : parseStyleSheet(source);
		});
	}

	private link(holder: StylePage["linked"]): void {
		if (holder !== this.linked) [this.linked, this.seen, this.sheet] = [holder, undefined, undefined];
	}

	private removeSheet(): void {
		this.applied?.handle?.destroy();
		this.applied = undefined;
	}

	private remember(): void {
		if (this.typed === this.remembered.text) return;
		this.context.plugin.SetSetting(SHEET_SETTING, encodeSetting(this.typed));
		this.remembered = { text: this.typed, at: os.clock() };
	}

	private sheetColumn(height: number): void {
		const { linked } = this;
		const { first } = this.context.explorer;
		const holder = first?.IsA("StringValue") || first?.IsA("ModuleScript") ? first : undefined;
		row(() => {
			button("Type a sheet", () => this.link(undefined), { active: !linked });
			const options = { active: linked !== undefined, disabled: !holder };
			button("Follow the selected module or StringValue", () => this.link(holder), options);
		});
		if (linked) paragraph(`The sheet is ${linked.GetFullName()}, as you edit it.`);
		else Plasma.scope(() => this.sheetBox(math.max(height - 3 * (ROW_HEIGHT + SPACING), 2 * ROW_HEIGHT)));
		this.refusal.draw();
		if (this.context.copy.cannotCopy()) paragraph(NOT_ARCHIVABLE, PALETTE.warning);
	}

	private sheetBox(height: number): void {
		// The box is given its text once, since a later write could overtake the typing.
		const [text] = Plasma.useState(this.typed);
		this.typed = textArea("SheetText", { hint: "TextButton { TextSize: 20; }", text, height });
	}

	private auditColumn(width: number, height: number): void {
		const root = this.root.instance;
		if (!root) return paragraph("Select a GUI or an element to style and audit it.", PALETTE.warning);

		const styled = this.applied?.handle && this.applied.target;
		const findings = useRecent(AUDIT_SECONDS, () => this.findings(root, styled), root, this.applied ?? false);
		row(() => {
			const { selected } = this.context.explorer;
			button("Make root", () => this.root.set(selected), { disabled: !selected || selected === root });
			label(`${root.Name}${styled ? ", with the sheet" : ""}`, width - 100);
		});
		findingList(findings, this.context.explorer, width, math.max(height.idiv(ROW_HEIGHT) - 5, 2));
	}

	/** With a sheet in force the audit is of the styled copy, and each finding is given back to the original. */
	private findings(root: Instance, styled: Instance | undefined): Finding[] {
		if (!styled) return audit(root);
		return audit(styled).map((finding) => ({
			...finding,
			instance: this.context.copy.originalOf(finding.instance) ?? root,
		}));
	}
}
