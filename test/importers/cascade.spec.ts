import { CascadeConfig, clipFromCascade } from "@rbxts/matter-ui";
import { contains, headless } from "../support/harness";

export = () => {
	it("ignores unknown top-level fields with one warning, and still refuses one inside a key", () => {
		const Tracks = { Rotation: [{ Time: 0, Value: 1 }] };
		const { warnings } = headless().capture(() => {
			const clip = clipFromCascade({ Length: 2, Tracks, Version: 3, Zoom: {} } as CascadeConfig);
			expect(clip.length).to.equal(2);
		});
		expect(warnings.size()).to.equal(1);
		expect(contains(warnings[0], "config has fields that are ignored: Version, Zoom.")).to.equal(true);

		const misspelt = { Length: 2, Tracks: { Rotation: [{ Time: 0, Value: 1, Esing: "Quad" }] } };
		expect(() => clipFromCascade(misspelt)).to.throw("Esing is unknown");
	});
};
