-- MarketplaceService: only the events that say a purchase prompt has closed.

local Reflection = require("../reflection")

Reflection.define("MarketplaceService", {
	events = {
		"PromptBulkPurchaseFinished",
		"PromptBundlePurchaseFinished",
		"PromptGamePassPurchaseFinished",
		"PromptPremiumPurchaseFinished",
		"PromptProductPurchaseFinished",
		"PromptPurchaseFinished",
		"PromptRobloxSubscriptionPurchaseFinished",
		"PromptSubscriptionPurchaseFinished",
	},
})

return {}
