// One example plays at a time, and a line follows it across its contour.
for (const example of document.querySelectorAll(".example")) {
  const audio = example.querySelector("audio");
  const seconds = example.querySelector("svg").dataset.seconds;
  const playhead = example.querySelector(".playhead");
  const follow = () => {
    for (const end of ["x1", "x2"]) playhead.setAttribute(end, `${(100 * audio.currentTime) / seconds}%`);
    example.classList.toggle("playing", !audio.paused);
    if (!audio.paused) requestAnimationFrame(follow);
  };
  audio.addEventListener("play", () => {
    for (const other of document.querySelectorAll("audio")) if (other !== audio) other.pause();
    follow();
  });
}
