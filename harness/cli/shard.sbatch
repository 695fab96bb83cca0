#!/bin/sh
# One shard of a geobench experiment. A task that is requeued goes on where it stopped.
cd {{folder}} || exit 3
exec {{program}} run plan.json --shard "$SLURM_ARRAY_TASK_ID"/{{shards}} --resume -o "shard-$SLURM_ARRAY_TASK_ID"
