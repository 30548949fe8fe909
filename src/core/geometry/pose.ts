import { createBox, Shape, toLocal, turnOf } from "./shape";

/** The properties that place an element, with those of its modifiers. Those read in every frame are plain numbers. */
export interface Settings {
	xScale: number;
	xOffset: number;
	yScale: number;
	yOffset: number;
	widthScale: number;
	widthOffset: number;
	heightScale: number;
	heightOffset: number;
	anchorX: number;
	anchorY: number;
	rotation: number;
	uiScale: number;
	scrollX: number;
	scrollY: number;
	visible: boolean;
	zIndex: number;
	/** The parent's side that both of Size's scales refer to, if SizeConstraint names one. */
	relativeTo?: "width" | "height";
	canvas?: UDim2;
	paddingLeft?: UDim;
	paddingTop?: UDim;
	paddingRight?: UDim;
	paddingBottom?: UDim;
	/** The radius of each corner of its UICorner, in the order of `CORNER_KEYS`. */
	corners?: UDim[];
	/** A `CornerRadius` that sync is about to write, which then counts for all four corners. */
	pendingRadius?: UDim;
}

/** What the engine adds to the settings through layouts, constraints and insets, in the parent's unscaled pixels. */
export interface Adjustment {
	x: number;
	y: number;
	width: number;
	height: number;
	rotation: number;
}

/** Where an element is on screen, and the area in which it places its children. */
export interface Pose extends Shape {
	rotation: number;
	/** The product of all UIScales down to it. */
	scale: number;
	/** The area's corner, from the centre along the element's own axes. */
	areaX: number;
	areaY: number;
	areaWidth: number;
	areaHeight: number;
}

/** The engine's values are float32, so smaller differences are its rounding. */
const NOISE = 0.004;

export const NO_ADJUSTMENT: Adjustment = table.freeze({ x: 0, y: 0, width: 0, height: 0, rotation: 0 });

export function createSettings(): Settings {
	return {
		xScale: 0,
		xOffset: 0,
		yScale: 0,
		yOffset: 0,
		widthScale: 0,
		widthOffset: 0,
		heightScale: 0,
		heightOffset: 0,
		anchorX: 0,
		anchorY: 0,
		rotation: 0,
		uiScale: 1,
		scrollX: 0,
		scrollY: 0,
		visible: true,
		zIndex: 0,
	};
}

export function createPose(box = createBox(0, 0, 0, 0), rotation = 0): Pose {
	return { ...box, rotation, scale: 1, areaX: 0, areaY: 0, areaWidth: 0, areaHeight: 0 };
}

export function pixelsOf(length: UDim | undefined, whole: number, scale: number): number {
	return length ? length.Scale * whole + length.Offset * scale : 0;
}

/** Gives `pose` the box that an element's settings ask for, in a parent. */
export function placeBox(pose: Pose, parent: Pose, settings: Settings, adjustment: Adjustment): void {
	const { areaWidth, areaHeight, scale } = parent;
	const { uiScale, relativeTo } = settings;
	const across = relativeTo === "height" ? areaHeight : areaWidth;
	const down = relativeTo === "width" ? areaWidth : areaHeight;
	const width = (settings.widthScale * across + (settings.widthOffset + adjustment.width) * scale) * uiScale;
	const height = (settings.heightScale * down + (settings.heightOffset + adjustment.height) * scale) * uiScale;

	const anchorX = parent.areaX + settings.xScale * areaWidth + (settings.xOffset + adjustment.x) * scale;
	const anchorY = parent.areaY + settings.yScale * areaHeight + (settings.yOffset + adjustment.y) * scale;
	const x = anchorX + (0.5 - settings.anchorX) * width;
	const y = anchorY + (0.5 - settings.anchorY) * height;
	pose.x = parent.x + x * parent.cos - y * parent.sin;
	pose.y = parent.y + x * parent.sin + y * parent.cos;
	pose.halfWidth = math.abs(width) / 2;
	pose.halfHeight = math.abs(height) / 2;
	pose.scale = scale * uiScale;

	const rotation = parent.rotation + settings.rotation + adjustment.rotation;
	if (rotation === pose.rotation) return;
	pose.rotation = rotation;
	[pose.cos, pose.sin] = turnOf(rotation);
}

/**
 * Computes the area in which a pose places its children. A GUI's own UIScale does not change its box, so it is passed
 * as `stretch`.
 */
export function placeArea(pose: Pose, settings: Settings, stretch = 1): void {
	const { scale } = pose;
	const ownWidth = pose.halfWidth * 2 * stretch;
	const ownHeight = pose.halfHeight * 2 * stretch;
	const width = math.max(ownWidth, pixelsOf(settings.canvas?.X, ownWidth, scale));
	const height = math.max(ownHeight, pixelsOf(settings.canvas?.Y, ownHeight, scale));

	const left = pixelsOf(settings.paddingLeft, width, scale);
	const top = pixelsOf(settings.paddingTop, height, scale);
	pose.areaX = left - pose.halfWidth - settings.scrollX;
	pose.areaY = top - pose.halfHeight - settings.scrollY;
	pose.areaWidth = width - left - pixelsOf(settings.paddingRight, width, scale);
	pose.areaHeight = height - top - pixelsOf(settings.paddingBottom, height, scale);
}

function unscaled(pixels: number, scale: number): number {
	return scale !== 0 && math.abs(pixels) > NOISE ? pixels / scale : 0;
}

/** The adjustment that makes `placeBox` agree with the pose that the engine reports. */
export function adjustmentTo(actual: Pose, parent: Pose, settings: Settings): Adjustment {
	const modelled = createPose();
	const adjustment = table.clone(NO_ADJUSTMENT);
	placeBox(modelled, parent, settings, adjustment);
	adjustment.width = unscaled((actual.halfWidth - modelled.halfWidth) * 2, modelled.scale);
	adjustment.height = unscaled((actual.halfHeight - modelled.halfHeight) * 2, modelled.scale);
	adjustment.rotation = unscaled(actual.rotation - modelled.rotation, 1);

	// The size is settled first, since it moves the centre about the anchor.
	placeBox(modelled, parent, settings, adjustment);
	const [actualX, actualY] = toLocal(parent, actual.x, actual.y);
	const [modelledX, modelledY] = toLocal(parent, modelled.x, modelled.y);
	adjustment.x = unscaled(actualX - modelledX, parent.scale);
	adjustment.y = unscaled(actualY - modelledY, parent.scale);
	for (const [, value] of pairs(adjustment)) if (value !== 0) return adjustment;
	return NO_ADJUSTMENT;
}

/** Whether two poses have the same box, but for the engine's rounding. */
export function isSameBox(a: Pose, b: Pose): boolean {
	const moved = math.max(math.abs(a.x - b.x), math.abs(a.y - b.y), math.abs(a.rotation - b.rotation));
	return math.max(moved, math.abs(a.halfWidth - b.halfWidth), math.abs(a.halfHeight - b.halfHeight)) <= NOISE;
}

/** Whether a parent with either pose would put its children in the same places. */
export function isSameArea(a: Pose, b: Pose): boolean {
	const isSameFrame = a.x === b.x && a.y === b.y && a.rotation === b.rotation && a.scale === b.scale;
	const isSameCorner = a.areaX === b.areaX && a.areaY === b.areaY;
	return isSameFrame && isSameCorner && a.areaWidth === b.areaWidth && a.areaHeight === b.areaHeight;
}
