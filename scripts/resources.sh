# shellcheck shell=bash
# What a job may use of its machine, and the options for Java that follow from that.
# The other scripts source this file, and so does the Python package.

# Prints the smallest of some positive numbers. Other words, such as "max", are passed over.
least() {
  local word smallest=''
  for word in "$@"; do
    if [[ $word =~ ^[1-9][0-9]{0,17}$ ]] && [[ -z $smallest || $word -lt $smallest ]]; then smallest=$word; fi
  done
  echo "$smallest"
}

machine_cores() {
  # nproc would print the value of these variables, which are about another program's threads.
  env -u OMP_NUM_THREADS -u OMP_THREAD_LIMIT nproc 2>/dev/null || getconf _NPROCESSORS_ONLN
}

job_cores() { least "$(machine_cores)" "${SLURM_CPUS_ON_NODE:-}"; }

# Prints nothing on a system other than Linux.
machine_mebibytes() {
  local kibibytes
  if [[ -r /proc/meminfo ]] && read -r _ kibibytes _ </proc/meminfo; then echo $((kibibytes / 1024)); fi
}

# cgroup_limits TABLE MOUNT prints the limits, in MiB, of a process's control group and of those above it.
# Slurm sets its limit on one above, where older JDKs do not look.
cgroup_limits() {
  local controllers group file bytes
  [[ -r $1 ]] || return 0
  while IFS=: read -r _ controllers group; do
    case ,$controllers, in
      ,,) file=memory.max ;;
      *,memory,*) file=memory.limit_in_bytes ;;
      *) continue ;;
    esac
    while :; do
      if { read -r bytes <"$2/$controllers$group/$file"; } 2>/dev/null && [[ $bytes =~ ^[0-9]{1,18}$ ]]; then
        echo $((bytes >> 20))
      fi
      [[ $group == */* ]] || break
      group=${group%/*}
    done
  done <"$1"
}

# Prints what Slurm knows of the job, or nothing outside one.
job_details() { [[ -z ${SLURM_JOB_ID:-} ]] || scontrol show job --details "$SLURM_JOB_ID" 2>/dev/null; }

# A job inherits SLURM_MEM_PER_CPU or its like from the job that submitted it, and srun refuses two of them.
# Slurm knows which is the job's own. If it does not say, that for a node is kept.
drop_inherited_memory() {
  local limits=("${!SLURM_MEM_PER_@}") own=SLURM_MEM_PER_NODE name
  ((${#limits[@]} > 1)) || return 0
  case $(job_details) in
    *MemPerTres=*) own=SLURM_MEM_PER_GPU ;;
    *MinMemoryCPU=*) own=SLURM_MEM_PER_CPU ;;
  esac
  for name in "${limits[@]}"; do [[ $name == "$own" ]] || unset "$name"; done
}
drop_inherited_memory

# Prints the MiB that Slurm has given the job on this node, if it says.
allocated_mebibytes() {
  local nodes mebibytes
  job_details | sed -n 's/^ *Nodes=\([^ ]*\) .* Mem=\([0-9]*\).*/\1 \2/p' | while read -r nodes mebibytes; do
    if grep -qxF "${SLURMD_NODENAME:-}" <<<"$(scontrol show hostnames "$nodes")"; then echo "$mebibytes"; fi
  done
}

job_mebibytes() {
  local for_cores=''
  if [[ "${SLURM_MEM_PER_CPU:-} ${SLURM_CPUS_ON_NODE:-}" =~ ^([1-9][0-9]*)\ ([1-9][0-9]*)$ ]]; then
    # With --hint=nomultithread, that count has threads that come with no memory.
    # shellcheck disable=SC2046 # Each limit is a word.
    for_cores=$(least $((BASH_REMATCH[1] * BASH_REMATCH[2])) $(allocated_mebibytes))
  fi
  # shellcheck disable=SC2046 # Each limit is a word.
  least "$(machine_mebibytes)" "${SLURM_MEM_PER_NODE:-}" "$for_cores" $(cgroup_limits /proc/self/cgroup /sys/fs/cgroup)
}

# java_tuning OPTIONS [HEAP] prints what to add to the user's OPTIONS, whose own choices stand.
# The heap has HEAP MiB, or else half of the memory of a job that has a limit, or else Java's quarter of the machine's.
java_tuning() {
  local given="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} $1 ${_JAVA_OPTIONS:-}" heap=${2:-} options='' cores memory
  cores=$(job_cores)
  memory=$(job_mebibytes)
  if [[ $given =~ .*-Xmx([0-9]+)([gGmM]) ]]; then
    heap=$((10#${BASH_REMATCH[1]}))
    if [[ ${BASH_REMATCH[2]} == [gG] ]]; then heap=$((heap * 1024)); fi
  elif [[ $given =~ -Xmx|-XX:Max(RAM|HeapSize) ]]; then
    heap=0
  elif [[ -n $heap || $memory != "$(machine_mebibytes)" ]]; then
    heap=${heap:-$((memory / 2))}
    # Java refuses a heap that is smaller than its initial size.
    if [[ $given =~ -Xms|-XX:(Initial|Min)HeapSize ]]; then heap=0; else options=-Xmx${heap}m; fi
  else
    heap=$((${memory:-4096} / 4))
  fi
  # Slurm need not hide the other cores of a node.
  if [[ -n ${SLURM_CPUS_ON_NODE:-} && $given != *ActiveProcessorCount* ]]; then
    options+=" -XX:ActiveProcessorCount=$cores"
  fi
  # On a few cores the serial collector costs little, and keeps a long sweep's memory flat.
  # Java refuses a second collector.
  if [[ ! $given =~ -XX:\+Use[A-Za-z0-9]+GC([[:space:]]|$) ]]; then
    if ((cores > 4)); then
      options+=' -XX:+UseParallelGC'
    else
      options+=' -XX:+UseSerialGC'
      if ((heap >= 1024)); then options+=' -Xmn256m'; fi
    fi
  fi
  echo "$options"
}
