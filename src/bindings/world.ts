import { Workspace } from "@rbxts/services";

export function currentCamera(): Camera | undefined {
	return Workspace.CurrentCamera;
}

export function isInWorld(instance: Instance): boolean {
	return instance.IsDescendantOf(Workspace);
}

/** Its Attachments are in the world's own coordinates. */
export function terrain(): Terrain {
	return Workspace.Terrain;
}

/** The SurfaceGui or BillboardGui that holds an Instance, if it is not on the screen. */
export function worldGuiOf(instance: Instance): SurfaceGui | BillboardGui | undefined {
	const gui = instance.FindFirstAncestorWhichIsA("LayerCollector");
	return gui && (gui.IsA("SurfaceGui") || gui.IsA("BillboardGui")) ? gui : undefined;
}
