import { ComponentOf } from "../../components/define";
import { isComponentKind } from "../../core/equality";
import * as is from "../../core/rules";
import { refuse, Rule, validate } from "../../core/validate";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { STAGES } from "../../systems/schedule";
import { Widget } from "../../systems/widgets/custom/widget";
import { WidgetRunner } from "../../systems/widgets/custom/widget-runner";

const componentRule = is.satisfying("a Matter component, as made by component()", isComponentKind);

const systemFields: Record<string, Rule> = {};
for (const stage of STAGES) systemFields[stage] = is.callback;

const widgetRule = is.shape({
	check: is.callback,
	complete: is.callback,
	render: is.required(is.callback),
	state: componentRule,
	systems: is.shape(systemFields),
});

/** `ui.addWidget`. */
export function addWidget<T extends object>(runtime: Runtime, component: ComponentOf<T>, widget: Widget<T>): void {
	runtime.use(Entities).prepare("ui.addWidget");
	validate("ui.addWidget: component", component, componentRule);
	validate("ui.addWidget: widget", widget, widgetRule);
	if (widget.state === (component as unknown))
		refuse("ui.addWidget: widget.state is the widget's own component; give it another.");
	for (const kind of [component, widget.state ?? component]) {
		if (runtime.use(Entities).observes(kind))
			refuse(`ui.addWidget: the Ui already runs or publishes ${kind}; make a component of your own.`);
	}
	new WidgetRunner(runtime, component, table.clone(widget));
}
