//! Putting things after those that they need.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Orders the indexes of `needs` so that each follows those that it needs, and otherwise as they are.
/// Those that wait on a cycle are left out.
pub fn dependency_order(needs: &[Vec<usize>]) -> Vec<usize> {
    let mut waiting: Vec<usize> = needs.iter().map(Vec::len).collect();
    let mut users = vec![Vec::new(); needs.len()];
    for (user, needed) in needs.iter().enumerate() {
        needed.iter().for_each(|&each| users[each].push(user));
    }
    let mut ready: BinaryHeap<_> =
        (0..needs.len()).filter(|&index| waiting[index] == 0).map(Reverse).collect();
    let mut order = Vec::with_capacity(needs.len());
    while let Some(Reverse(index)) = ready.pop() {
        order.push(index);
        for &user in &users[index] {
            waiting[user] -= 1;
            if waiting[user] == 0 {
                ready.push(Reverse(user));
            }
        }
    }
    order
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moves_only_what_must_wait() {
        assert_eq!(dependency_order(&[vec![2, 2], vec![], vec![], vec![]]), [1, 2, 0, 3]);
    }

    #[test]
    fn leaves_out_cycles_and_their_users() {
        assert_eq!(dependency_order(&[vec![1], vec![0], vec![], vec![1], vec![4]]), [2]);
    }
}
