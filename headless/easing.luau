-- The engine's easing styles. It documents no formulas, so these are Robert Penner's, which its graphs resemble.

local BACK_OVERSHOOT = 1.70158
local ELASTIC_PERIOD = 0.3
local ELASTIC_IN_OUT_PERIOD = 0.45

local function power(exponent: number): (number) -> number
	return function(t: number): number
		return t ^ exponent
	end
end

local function elastic(t: number, period: number): number
	return -2 ^ (10 * (t - 1)) * math.sin((t - 1 - period / 4) * 2 * math.pi / period)
end

-- Four parabolas, of which each is half as wide and a quarter as high as the last.
local function bounce(t: number): number
	local x = (1 - t) * 2.75
	local centre, depth = 2.625, 1 / 64
	if x < 1 then
		centre, depth = 0, 1
	elseif x < 2 then
		centre, depth = 1.5, 1 / 4
	elseif x < 2.5 then
		centre, depth = 2.25, 1 / 16
	end
	return depth - (x - centre) ^ 2
end

-- Each style's In direction, from which the other two follow.
local EASE_IN: { [string]: (t: number, period: number) -> number } = {
	Linear = power(1),
	Quad = power(2),
	Cubic = power(3),
	Quart = power(4),
	Quint = power(5),
	Bounce = bounce,
	Elastic = elastic,
	Sine = function(t: number): number
		return 1 - math.cos(t * math.pi / 2)
	end,
	Back = function(t: number): number
		return t * t * ((BACK_OVERSHOOT + 1) * t - BACK_OVERSHOOT)
	end,
	Exponential = function(t: number): number
		return 2 ^ (10 * (t - 1))
	end,
	Circular = function(t: number): number
		return 1 - math.sqrt(1 - t * t)
	end,
}

-- The eased share of the way at `progress`, which is held between 0 and 1. The other two are the names of enum items.
return function(progress: number, style: string, direction: string): number
	local easeIn = EASE_IN[style]
	if progress <= 0 or progress >= 1 then
		return math.clamp(progress, 0, 1)
	elseif direction == "In" then
		return easeIn(progress, ELASTIC_PERIOD)
	elseif direction == "Out" then
		return 1 - easeIn(1 - progress, ELASTIC_PERIOD)
	elseif progress < 0.5 then
		return easeIn(2 * progress, ELASTIC_IN_OUT_PERIOD) / 2
	end
	return 1 - easeIn(2 - 2 * progress, ELASTIC_IN_OUT_PERIOD) / 2
end
