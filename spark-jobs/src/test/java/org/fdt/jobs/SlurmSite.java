package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * A real Slurm. Each node has its own network, processes and name. One node has only loopback, and
 * two have a link to each other as well, so nothing can be reached from outside.
 */
final class SlurmSite implements AutoCloseable {
  private final Path folder;
  private final Map<String, String> environment;
  private final List<Child> nodes = new ArrayList<>();

  /**
   * Each node claims two cores and 4,000 MiB. A job that uses more than it has asked for is killed.
   */
  SlurmSite(Path folder, int count) throws Exception {
    this(folder, count, 1);
  }

  /** With two threads for each core, a node claims just one core. */
  SlurmSite(Path folder, int count, int threads) throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/sbin/slurmd")), "Slurm is not installed");
    assumeTrue(System.getProperty("user.name").equals("root"), "only root can make the nodes");
    this.folder = Files.createDirectories(folder);
    environment =
        Map.of(
            "SLURM_CONF",
            folder + "/slurm.conf",
            "TMPDIR",
            Files.createDirectory(scratch()).toString(),
            "JAVA_TOOL_OPTIONS",
            Child.QUICK_START);
    configure(count, threads);
    for (int i = 1; i <= count; i++) {
      Child node =
          new Child(
              folder,
              environment,
              "unshare",
              "--net",
              "--uts",
              "--pid",
              "--mount-proc",
              "--kill-child",
              Cli.ROOT.resolve("spark-jobs/src/test/resources/slurm-node"),
              folder,
              "n" + i);
      nodes.add(node);
      node.await(() -> node.output().contains("waiting"));
    }
    if (count == 2) {
      // Only from here can the second node be named by its process.
      new Child(
              folder,
              Map.of(),
              "nsenter",
              "--target",
              first(1).pid(),
              "--net",
              "ip",
              "link",
              "add",
              "link0",
              "type",
              "veth",
              "peer",
              "link0",
              "netns",
              first(2).pid())
          .expect(0);
      for (int i = 1; i <= 2; i++) {
        on(i, "ip", "address", "add", address(i, count) + "/24", "dev", "link0");
        on(i, "ip", "link", "set", "link0", "up");
      }
    }
    for (Child node : nodes) {
      node.process().getOutputStream().write('\n');
      node.process().getOutputStream().flush();
    }
    nodes
        .get(0)
        .await(() -> attempt(1, "sinfo", "--noheader", "--format=%D %t").equals(count + " idle"));
  }

  static String address(int node, int count) {
    return count == 1 ? "127.0.0.1" : "10.77.0." + node;
  }

  private void configure(int count, int threads) throws IOException {
    StringBuilder settings =
        new StringBuilder(
            """
            ClusterName=fdt
            SlurmctldHost=n1(%2$s)
            StateSaveLocation=%1$s/state
            SlurmdSpoolDir=%1$s/spool-%%n
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/affinity
            SelectType=select/cons_tres
            SelectTypeParameters=%3$s
            SlurmdParameters=config_overrides
            JobAcctGatherType=jobacct_gather/linux
            JobAcctGatherFrequency=1
            JobAcctGatherParams=OverMemoryKill
            SchedulerParameters=sched_interval=1,batch_sched_delay=0
            DefMemPerCPU=1500
            PartitionName=all Nodes=ALL Default=YES
            """
                .formatted(
                    folder, address(1, count), threads == 1 ? "CR_CPU_Memory" : "CR_Core_Memory"));
    for (int i = 1; i <= count; i++) {
      settings.append(
          "NodeName=n%d NodeAddr=%s CPUs=2 ThreadsPerCore=%d RealMemory=4000\n"
              .formatted(i, address(i, count), threads));
    }
    Cli.write(folder.resolve("slurm.conf"), settings.toString());
    // No plugin above uses control groups, but the second version's would move slurmd into one.
    Cli.write(folder.resolve("cgroup.conf"), "CgroupPlugin=cgroup/v1\n");
    Cli.write(folder.resolve("munge.key"), UUID.randomUUID().toString());
  }

  /** The nodes' temporary folder. */
  Path scratch() {
    return folder.resolve("scratch");
  }

  private ProcessHandle first(int node) {
    return nodes.get(node - 1).process().children().findFirst().orElseThrow();
  }

  /** Starts a command on a node. */
  Child start(int node, Object... command) throws IOException {
    Stream<Object> enter =
        Stream.of(
            "nsenter",
            "--target",
            first(node).pid(),
            "--net",
            "--uts",
            "--pid",
            "--mount",
            "--wd=" + folder);
    return new Child(folder, environment, Stream.concat(enter, Stream.of(command)).toArray());
  }

  /** Runs a command on a node, and returns its output. */
  String on(int node, Object... command) throws IOException, InterruptedException {
    return start(node, command).expect(0).strip();
  }

  /** The same for a command that may fail. */
  String attempt(int node, Object... command) throws IOException, InterruptedException {
    try (Child child = start(node, command)) {
      child.process().waitFor();
      return child.output().strip();
    }
  }

  /** The Java processes on a node whose command line has some text. */
  List<ProcessHandle> processes(int node, String text) {
    return first(node)
        .descendants()
        .filter(
            process ->
                commandLine(process).matches("(?s)\\S*java .*")
                    && commandLine(process).contains(text))
        .toList();
  }

  static String commandLine(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline")).replace('\0', ' ');
    } catch (IOException e) {
      return "";
    }
  }

  /** Submits a job with sbatch. */
  Job submit(String options, Object... command) throws IOException, InterruptedException {
    Stream<Object> sbatch = Stream.of((Object[]) ("sbatch --parsable " + options).split(" "));
    return new Job(on(1, Stream.concat(sbatch, Stream.of(command)).toArray()));
  }

  /** A job that has been submitted. */
  final class Job {
    final String id;

    private Job(String id) {
      this.id = id;
    }

    String output() throws IOException {
      Path log = folder.resolve("slurm-" + id + ".out");
      return Files.exists(log) ? Files.readString(log) : "";
    }

    private boolean isQueued() throws IOException, InterruptedException {
      return !on(1, "squeue", "--noheader", "--jobs=" + id).isEmpty();
    }

    /** Waits until something holds, which must be before the job ends. */
    void await(Callable<Boolean> condition) throws Exception {
      while (!condition.call()) {
        assertThat(isQueued() || condition.call()).as(output()).isTrue();
        Thread.sleep(300);
      }
    }

    /** Waits for the end, checks the job's state, and returns its output. */
    String expect(String state) throws Exception {
      await(() -> !isQueued());
      assertThat(on(1, "scontrol", "show", "job", id)).as(output()).contains("JobState=" + state);
      return output();
    }
  }

  @Override
  public void close() throws IOException {
    for (Child node : nodes) {
      node.process().getOutputStream().close();
      node.process().onExit().join();
      node.close();
    }
  }
}
