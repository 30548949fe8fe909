-- The half of `npm run conformance` that runs in the headless engine.

local package = game:GetService("ReplicatedStorage").MatterUi
local MatterUi = require(package)

type Example = { number: number, markdown: string, richText: string }

-- The text of a sample such as "× 0023 ÷ 2014 ÷", and the bytes before which it breaks.
local function readSample(sample: string): (string, { [number]: boolean })
	local text, breaks = "", {}
	for mark, code in string.gmatch(sample, "(%S+) (%x+)") do
		if mark == "÷" then
			breaks[#text + 1] = true
		end
		text ..= utf8.char(tonumber(code, 16) :: number)
	end
	return text, breaks
end

local function checkLineBreaks(samples: { string }, find: ({ string }) -> { [number]: boolean })
	local passed, whole = 0, 0
	for _, sample in samples do
		local text, breaks = readSample(sample)
		local graphemes, expected = {}, {}
		for first, last in utf8.graphemes(text) do
			expected[#graphemes] = breaks[first]
			breaks[first] = nil
			table.insert(graphemes, string.sub(text, first, last))
		end
		if next(breaks) then
			continue
		end

		local found, agrees = find(graphemes), true
		for index = 1, #graphemes - 1 do
			agrees = agrees and found[index] == expected[index]
		end
		whole += 1
		if agrees then
			passed += 1
		else
			print(`Fails: {sample}`)
		end
	end
	print(`LineBreakTest: {passed} of the {whole} samples that split no grapheme pass, out of {#samples}.`)
end

local function checkMarkdown(examples: { Example })
	local passed = 0
	for _, example in examples do
		local richText = MatterUi.markupToRichText(MatterUi.markupFromMarkdown(example.markdown))
		if richText == example.richText then
			passed += 1
		else
			print(`Example {example.number} gives {richText}, not {example.richText}`)
		end
	end
	print(`CommonMark: {passed} of {#examples} inline examples pass.`)
end

return function(json: string)
	local data = game:GetService("HttpService"):JSONDecode(json)
	local module = game:FindFirstChild("break-opportunities", true)
	checkLineBreaks(data.samples, require(module).findBreakOpportunities)
	checkMarkdown(data.examples)
end
