import { HotReloader } from "@rbxts/rewire";
import { ReplicatedStorage } from "@rbxts/services";
import { afterSpec, headless, make } from "../../support/harness";
import { makeScript } from "../sources";

export = () => {
	it("loads a module again when it is edited", () => {
		const { capture, setSource, setStudio } = headless();
		setStudio(true);
		const systems = make("Folder", ReplicatedStorage);
		afterSpec(() => systems.Destroy());
		const module = makeScript("ModuleScript", systems, 'return "first"');

		const log: string[] = [];
		const reloader = new HotReloader();
		afterSpec(() => reloader.destroy());
		reloader.scan(
			systems,
			(loaded) => log.push(`load ${require(loaded)}`),
			(unloaded) => log.push(`unload ${require(unloaded)}`),
		);
		const { warnings } = capture(() => {
			for (const version of ["second", "third"]) {
				setSource(module, `return "${version}"`);
				task.wait();
			}
		});
		expect(log.join()).to.equal("load first, unload first, load second, unload second, load third");
		expect(warnings.size()).to.equal(2);
	});
};
