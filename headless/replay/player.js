/* global createPainter, createTimeline */

const { assets, recording } = JSON.parse(document.getElementById("data").textContent);

const images = new Map();
await Promise.all([
	...assets.faces.map(async ({ font, url, weight, style }) => {
		document.fonts.add(await new FontFace(`Replay ${font}`, `url(${url})`, { weight, style }).load());
	}),
	...Object.entries(assets.images).map(
		([id, url]) =>
			new Promise((resolve) => {
				const image = Object.assign(new Image(), { src: url, onerror: resolve });
				image.onload = () => resolve(images.set(id, image));
			}),
	),
]);

const timeline = createTimeline(recording.frames);
const paint = createPainter(document.querySelector("canvas"), assets, images);
const { play, scene, scrub, clock } = document.querySelector("form").elements;

// The address can name a moment: #scene=Menu&time=1.5, with &still to hide the controls.
const address = new URLSearchParams(location.hash.slice(1));
const firstScene = recording.scenes.find(({ name }) => name === address.get("scene"));
let time = (firstScene?.time ?? timeline.start) + (Number(address.get("time")) || 0);
let playing = !address.has("time") && !address.has("still");
document.body.classList.toggle("still", address.has("still"));

function show(moment) {
	time = Math.min(moment, timeline.end);
	paint(timeline.at(time));
	play.textContent = playing ? "Pause" : "Play";
	scrub.value = time;
	clock.value = `${time.toFixed(1)} s`;
	scene.selectedIndex = recording.scenes.findLastIndex((chapter) => chapter.time <= time);
}

for (const chapter of recording.scenes) scene.add(new Option(chapter.name, chapter.time));
scene.hidden = recording.scenes.length === 0;
scrub.max = timeline.end;

scene.onchange = () => show(Number(scene.value));
scrub.oninput = () => show(Number(scrub.value));
play.onclick = () => {
	playing = !playing;
	show(playing && time >= timeline.end ? timeline.start : time);
};

let before = performance.now();
function tick(now) {
	if (playing) {
		playing = time < timeline.end;
		show(time + Math.max(0, now - before) / 1000);
	}
	before = now;
	requestAnimationFrame(tick);
}
show(time);
if (!address.has("still")) requestAnimationFrame(tick);
