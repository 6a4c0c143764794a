import { useRouter } from 'vitepress';
import { onMounted, onUnmounted } from 'vue';

/** Asks before the reader leaves the page, while `lossOf` says what would be lost. */
export function useLeavingGuard(lossOf: () => string | false): void {
  const router = useRouter();
  const onUnload = (event: Event): unknown => lossOf() && event.preventDefault();
  onMounted(() => {
    addEventListener('beforeunload', onUnload);
    router.onBeforeRouteChange = () => !lossOf() || confirm(`${lossOf()} Leave, and lose it?`);
  });
  onUnmounted(() => {
    removeEventListener('beforeunload', onUnload);
    router.onBeforeRouteChange = undefined;
  });
}
