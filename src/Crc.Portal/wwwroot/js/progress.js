// Moves a job's progress bar without reloading the page, which would take the keyboard's focus away.
const bar = document.getElementById("progress");
const step = document.getElementById("step");

async function poll() {
  try {
    const response = await fetch(bar.dataset.status);
    if (response.redirected || response.status === 404) {
      return location.reload();
    }

    const job = await response.json();
    if (job.isFinished) {
      return location.reload();
    }

    bar.value = job.percent;
    const words = job.step ?? step.dataset.starting;
    if (words !== step.textContent) {
      step.textContent = words;
    }
  } catch {
    // The portal may be restarting. The job will resume, so keep asking.
  }

  setTimeout(poll, 500);
}

setTimeout(poll, 150);
