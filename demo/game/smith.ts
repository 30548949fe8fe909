/** Both sides load this. The server asks the conditions and takes the coins; the client opens the chest. */
export const SMITH = `{
	"format": "matter-ui/library",
	"version": 1,
	"dialogues": {
		"smith": {
			"start": "greet",
			"speaker": "Brann the smith",
			"interval": 0.02,
			"nodes": {
				"greet": {
					"lines": ["Well met, {username}. Mind the <shake><rainbow>sparks</rainbow></shake>!"],
					"replies": [
						{ "text": "Show me your wares.", "next": "shop" },
						{ "text": "Any news?", "next": "news" },
						{ "text": "Farewell." },
					],
				},
				"news": { "lines": ["The tower's lantern went out.", "<i>Twice.</i>"], "next": "greet" },
				"shop": {
					"lines": ["With {coins} coins, this is what you can have."],
					"replies": [
						{ "id": "blade", "text": "Ember blade, 40 coins", "condition": "blade", "onReply": { "chest": "blade" } },
						{ "id": "potion", "text": "Potion, 15 coins", "condition": "potion", "next": "shop" },
						{ "text": "Not today." },
					],
				},
			},
		},
	},
	"chests": { "blade": { "title": "It is yours", "rewards": [{ "name": "Ember blade", "amount": 1 }] } },
}`;
