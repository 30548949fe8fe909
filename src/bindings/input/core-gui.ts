import { GuiService, MarketplaceService } from "@rbxts/services";
import { onEvent } from "../events";

const PURCHASE_EVENTS = [
	"PromptBulkPurchaseFinished",
	"PromptBundlePurchaseFinished",
	"PromptGamePassPurchaseFinished",
	"PromptPremiumPurchaseFinished",
	"PromptProductPurchaseFinished",
	"PromptPurchaseFinished",
	"PromptRobloxSubscriptionPurchaseFinished",
	"PromptSubscriptionPurchaseFinished",
] as const;

/** Hears that Roblox's menu or one of its purchase prompts has closed. No script can hear a prompt open. */
export function onCoreGuiClosed(handler: () => void): RBXScriptConnection[] {
	const connections = [onEvent(GuiService.MenuClosed, handler)];
	// A sandboxed script may lack the capability for purchases, and must still get its input.
	pcall(() => {
		for (const name of PURCHASE_EVENTS)
			connections.push(onEvent(MarketplaceService[name] as RBXScriptSignal, handler));
	});
	return connections;
}
