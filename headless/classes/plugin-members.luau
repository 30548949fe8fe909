-- The properties that need a plugin's security, by the engine's reference. Lune's database leaves out those that need
-- more, but does not tell a plugin's from anyone's.

local Node = require("../node")
local Reflection = require("../reflection")
local Security = require("../security")
local Types = require("../types")

local TEXTURE_MAPS = "ColorMap MetalnessMap NormalMap RoughnessMap"
local TEXTURE_CONTENTS = "ColorMapContent EmissiveMaskContent MetalnessMapContent NormalMapContent RoughnessMapContent"

-- Any script reads these.
local PLUGIN_WRITES: { [string]: string } = {
	BaseScript = "RunContext",
	BaseWrap = "CageMeshContent CageMeshId CageOrigin ImportOrigin",
	Decal = "MetalnessMapContent NormalMapContent RoughnessMapContent",
	Humanoid = "CollisionType",
	MaterialVariant = "BaseMaterial",
	MeshPart = "RenderFidelity",
	PartOperation = "RenderFidelity SmoothingAngle",
	SoundService = "CharacterSoundsUseNewApi",
	SurfaceAppearance = TEXTURE_CONTENTS,
	TextChatService = "CreateDefaultCommands CreateDefaultTextChannels",
	TriangleMeshPart = "CollisionFidelity FluidFidelity",
	Workspace = "FallenPartsDestroyHeight FallHeightEnabled FilteringEnabled InterpolationThrottling StreamingEnabled",
	WrapLayer = "BindOffset ReferenceMeshContent ReferenceMeshId ReferenceOrigin ShrinkFactor",
	WrapTarget = "Stiffness",
}

local PLUGIN_READS_AND_WRITES: { [string]: string } = {
	Decal = "MetalnessMap NormalMap RoughnessMap",
	Instance = "RobloxLocked",
	KeyframeSequence = "AuthoredHipHeight",
	MaterialVariant = `{TEXTURE_MAPS} {TEXTURE_CONTENTS}`,
	Model = "LevelOfDetail",
	ModuleScript = "Source",
	RunService = "RunState",
	Script = "Source",
	SoundService = "DefaultListenerLocation",
	StarterGui = "ProcessUserInput",
	SurfaceAppearance = TEXTURE_MAPS,
	TerrainDetail = `{TEXTURE_MAPS} {TEXTURE_CONTENTS}`,
	VoiceChatService = "DefaultDistanceAttenuation EnableDefaultVoice UseAudioApi",
	Workspace = "LuauTypeCheckMode",
}

local function guard(className: string, names: string, guardsReads: boolean)
	local getters: { [string]: (Types.Node) -> any } = {}
	local setters: { [string]: (Types.Node, any) -> () } = {}
	for _, name in string.split(names, " ") do
		setters[name] = function(node: Types.Node, value: any)
			Security.requirePlugin("write", name)
			Node.set(node, name, value)
		end
		if guardsReads then
			getters[name] = function(node: Types.Node): any
				Security.requirePlugin("read", name)
				return Node.get(node, name)
			end
		end
	end
	Reflection.define(className, { getters = getters, setters = setters })
end

for className, names in PLUGIN_WRITES do
	guard(className, names, false)
end
for className, names in PLUGIN_READS_AND_WRITES do
	guard(className, names, true)
end

Reflection.define("Plugin", { events = { "Unloading" } })

return {}
