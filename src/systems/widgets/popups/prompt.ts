import { onEvent } from "../../../bindings/events";
import { PopupOptions } from "../../../components/popups";
import { Tree } from "../../../core/tree";
import { PropertyStore } from "../../properties/property-store";
import { BodyContext, BodyHost, partOf, PopupBody } from "./body";
import { promptTree } from "./skin/controls";
import { firstGraphemes, fitEdit } from "./text-limit";

const DEFAULT_MAX_LENGTH = 200;

/** A field with a limit on its characters. Enter confirms it. */
export class Prompt implements PopupBody {
	readonly control: Tree;
	private maxLength: number;
	private readonly properties: PropertyStore;
	private host!: BodyHost;
	private field!: TextBox;
	private count!: TextLabel;
	private connection?: RBXScriptConnection;
	private seen?: string;
	private wasSubmitted = false;

	constructor({ runtime, options, resolver, textColors }: BodyContext) {
		this.properties = runtime.use(PropertyStore);
		this.maxLength = options.maxLength ?? DEFAULT_MAX_LENGTH;
		const [text] = firstGraphemes(options.text ?? "", this.maxLength);
		this.control = promptTree(text, resolver.plain(options.placeholder) ?? "", textColors);
	}

	start(host: BodyHost): GuiObject {
		this.host = host;
		this.field = partOf(host.card, "Input");
		this.count = partOf(host.card, "Count");
		this.connection = onEvent(this.field.FocusLost, (byEnter) => (this.wasSubmitted = byEnter));
		this.update();
		return this.field;
	}

	setOptions({ maxLength = DEFAULT_MAX_LENGTH }: PopupOptions): void {
		if (maxLength !== this.maxLength) this.seen = undefined;
		this.maxLength = maxLength;
	}

	update(): void {
		const { field, maxLength } = this;
		if (field.Text !== this.seen) {
			const [text, length] = fitEdit(this.seen ?? "", field.Text, maxLength);
			this.seen = text;
			if (text !== field.Text) this.properties.set(field, "Text", text);
			this.properties.set(this.count, "Text", `${length} / ${maxLength}`);
		}
		if (!this.wasSubmitted) return;
		this.wasSubmitted = false;
		this.host.confirm();
	}

	answer(): { text: string } {
		return { text: fitEdit(this.seen ?? "", this.field.Text, this.maxLength)[0] };
	}

	stop(): void {
		this.connection?.Disconnect();
	}
}
