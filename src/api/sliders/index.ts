export { Slider } from "../../components/slider";
export type { SliderData, SliderPart, SliderSettings } from "../../components/slider";
export type { SliderLimits } from "../../components/slider";
export type { SliderHandle } from "./slider-handle";
export type { SliderOptions, SliderService } from "./slider-service";
