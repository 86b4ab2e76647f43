package dev.thrush.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;

/** Clocks and gauges. Memory is read from Linux's {@code /proc}. */
final class Measure {
  private Measure() {}

  static double millis(Runnable action) {
    long start = System.nanoTime();
    action.run();
    return (System.nanoTime() - start) / 1e6;
  }

  /** A percentile of the times of numbered runs, after as many again to warm up. */
  static double percentile(int percent, int runs, IntConsumer run) {
    double[] times = new double[2 * runs];
    for (int index = 0; index < times.length; index++) {
      int number = index;
      times[index] = millis(() -> run.accept(number));
    }
    Arrays.sort(times, runs, times.length);
    return times[runs + runs * percent / 100];
  }

  /** Waits for a process to end, and gives its peak resident size. */
  static double peakMegabytesAtExit(Process process) throws InterruptedException {
    double peak = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      try {
        for (String line : Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"))) {
          peak =
              line.startsWith("VmHWM") ? Long.parseLong(line.replaceAll("\\D", "")) / 1024.0 : peak;
        }
      } catch (IOException ended) {
        process.waitFor();
      }
    }
    return peak;
  }

  /** The heap that survives a full collection. */
  static double liveMegabytes(Process process) throws IOException {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    Process histogram =
        new ProcessBuilder(jcmd.toString(), Long.toString(process.pid()), "GC.class_histogram")
            .start();
    String total = histogram.inputReader().lines().toList().getLast();
    return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) / (1024.0 * 1024);
  }
}
