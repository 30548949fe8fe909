import Plasma from "@rbxts/plasma";
import { audit } from "../../api/audit";
import { Finding } from "../../audit/finding";
import { findPlayerGui } from "../../bindings/client";
import { Element } from "../../components/element";
import { Glyph } from "../../components/text";
import { reachAlong, Shape } from "../../core/geometry/shape";
import { Contact } from "../../systems/collision/body";
import { BodyView, listBodies } from "../../systems/collision/inspect";
import { brief } from "../format";
import { Session } from "../session";
import { PALETTE } from "../widgets/gui";
import { useRecent } from "../widgets/hooks";
import { isDebuggerScreen } from "../widgets/screen";
import { outline, outlineOf } from "./outline";

/** The limit for each overlay. Every shape is several Instances, which Plasma visits in each frame. */
const MAX_SHAPES = 300;

const AUDIT_SECONDS = 1;
/** A contact's line is at least this long, so that its direction shows. */
const MIN_NORMAL_LENGTH = 12;

const ROLE_COLORS: Record<BodyView["role"], Color3> = {
	hitter: PALETTE.selected,
	collider: PALETTE.good,
	solid: PALETTE.text,
};

function limited<T extends defined>(items: ReadonlyArray<T>): T[] {
	return items.filter((_, index) => index < MAX_SHAPES);
}

/** A line from the hitter's edge, along the way out of the collider and as long as the overlap is deep. */
function contactLine(hitter: Shape, { normalX, normalY, depth }: Contact): void {
	const length = math.max(depth, MIN_NORMAL_LENGTH);
	const normal = new Vector2(normalX, normalY);
	const edge = new Vector2(hitter.x, hitter.y).sub(normal.mul(reachAlong(hitter, normalX, normalY)));
	const degrees = math.deg(math.atan2(normalY, normalX));
	outline(
		"Contact",
		{ centre: edge.add(normal.mul(length / 2)), size: new Vector2(length, 0), degrees },
		PALETTE.warning,
	);
	outline("Depth", { centre: edge, size: Vector2.zero, degrees: 0 }, PALETTE.warning, `${brief(depth, 1)} px`);
}

function bodies({ runtime }: Session): void {
	// Hitters are listed last and matter most, so a list that is too long is cut from the front.
	const all = listBodies(runtime);
	for (const { shape, role, isTouching, contacts } of all.filter((_, index) => index >= all.size() - MAX_SHAPES)) {
		const box = {
			centre: new Vector2(shape.x, shape.y),
			size: new Vector2(shape.halfWidth, shape.halfHeight).mul(2),
			degrees: math.deg(math.atan2(shape.sin, shape.cos)),
			round: shape.isCircle,
		};
		outline(`Body:${role}`, box, isTouching ? PALETTE.bad : ROLE_COLORS[role]);
		for (const contact of limited(contacts)) contactLine(shape, contact);
	}
}

function glyphs({ ui }: Session): void {
	let count = 0;
	for (const [, , { instance }] of ui.world.query(Glyph, Element)) {
		if (outlineOf("Glyph", instance!, PALETTE.good) && ++count === MAX_SHAPES) return;
	}
}

function auditScreens(): Finding[] {
	const findings: Finding[] = [];
	for (const gui of findPlayerGui()!.GetChildren()) {
		if (!isDebuggerScreen(gui)) for (const finding of audit(gui)) findings.push(finding);
	}
	return findings;
}

function faults(session: Session): void {
	session.findings = useRecent(AUDIT_SECONDS, auditScreens);
	Plasma.useEffect(() => () => (session.findings = []));

	const rules = new Map<Instance, string[]>();
	for (const { instance, rule } of limited(session.findings))
		rules.set(instance, [...(rules.get(instance) ?? []), rule]);
	for (const [instance, broken] of rules) outlineOf("Finding", instance, PALETTE.bad, broken.join(", "));
}

/** The overlays that can be turned on. */
export const LAYERS: ReadonlyArray<{ readonly name: string; readonly draw: (session: Session) => void }> = [
	{ name: "Colliders", draw: bodies },
	{ name: "Glyphs", draw: glyphs },
	{ name: "Audit", draw: faults },
];
