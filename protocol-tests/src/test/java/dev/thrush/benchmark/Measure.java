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
    double[] times = warmTimes(runs, run);
    Arrays.sort(times);
    return times[runs * percent / 100];
  }

  /** The mean time of numbered runs, after as many again to warm up. */
  static double mean(int runs, IntConsumer run) {
    return Arrays.stream(warmTimes(runs, run)).sum() / runs;
  }

  private static double[] warmTimes(int runs, IntConsumer run) {
    double[] times = new double[2 * runs];
    for (int index = 0; index < times.length; index++) {
      int number = index;
      times[index] = millis(() -> run.accept(number));
    }
    return Arrays.copyOfRange(times, runs, times.length);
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
    long bytes = 0;
    for (String line : histogram.inputReader().lines().toList()) {
      String[] columns = line.strip().split(" +");
      // Fillers stand for dead objects that the collector found it cheaper not to close up.
      if (columns.length > 3 && columns[0].endsWith(":") && !columns[3].contains(".vm.Filler")) {
        bytes += Long.parseLong(columns[2]);
      }
    }
    return bytes / (1024.0 * 1024);
  }
}
